package org.moveover.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.portal.storage.DataFolder;
import org.moveover.zone.BadInputException;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.yaml.snakeyaml.Yaml;

class PortalTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path folder;

    @Test
    void firstAccessIsRandomAndForItsOwnerAlone() throws IOException {
        Path file = Engine.H2.portal().firstAccess();
        Field access = Json.parse(Files.readString(file));

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(access.get("url").text()).startsWith("http://127.0.0.1:");
        assertThat(access.get("user").text()).matches("admin-\\w{4}");
        assertThat(access.get("password").text()).hasSize(19);
        assertThat(access.get("token").text()).hasSize(40);
    }

    @Test
    void healthNeedsNoTokenAndTheMapsRoadsNeedASession() {
        TestPortal portal = Engine.H2.portal();

        assertThat(portal.sendAs("", "GET", "/actuator/health", "").status()).isEqualTo(200);
        assertThat(portal.sendAs("", "GET", "/map/roads/10/1/1", "").header("Location"))
                .endsWith("/login");
    }

    @Test
    void openApiDescribesExactlyTheRoutesThatExist() {
        TestPortal portal = Engine.H2.portal();
        Map<String, Map<String, Map<String, Object>>> document = new Yaml()
                .load(portal.sendAs("", "GET", "/api/v1/openapi.yaml", "")
                        .response()
                        .body());

        List<String> described = document.get("paths").entrySet().stream()
                .filter(path -> path.getKey().startsWith("/api"))
                .flatMap(path -> path.getValue().keySet().stream()
                        .filter(method -> !method.equals("parameters"))
                        .map(method -> "{" + method.toUpperCase(Locale.ROOT) + " [" + path.getKey() + "]}"))
                .toList();

        assertThat(portal.routes().getHandlerMethods().keySet())
                .map(Object::toString)
                .filteredOn(route -> route.contains("/api"))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void missingMapIsNamedBeforeAnythingIsCreated() {
        var options =
                new Portal.Options(folder.resolve("data"), LOOPBACK, 0, 0, Optional.of(folder.resolve("ohio.pbf")));

        assertThatThrownBy(() -> Portal.start(options))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("ohio.pbf: there is no such file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void takenPortIsNamedWithItsOption() throws IOException {
        try (var taken = new ServerSocket(0, 1, LOOPBACK)) {
            var options = new Portal.Options(folder, LOOPBACK, 0, taken.getLocalPort(), Optional.empty());

            assertThatThrownBy(() -> Portal.start(options))
                    .hasMessageContaining("port " + taken.getLocalPort())
                    .hasMessageEndingWith("choose another with --mqtt-port");
        }
    }

    @Test
    void wrongSettingIsNamed() throws IOException {
        Files.writeString(folder.resolve(SettingsFile.NAME), "\uFEFFmoveover.roads.accuracy = good\r\n");

        assertThatThrownBy(() -> Portal.start(new Portal.Options(folder, LOOPBACK, 0, 0, Optional.empty())))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("the setting moveover.roads.accuracy is wrong");
    }

    @Test
    void fileIsNoDataFolder() throws IOException {
        Path file = Files.createFile(folder.resolve("data"));

        assertThatThrownBy(() -> DataFolder.open(file)).hasMessageEndingWith("it is a file");
    }
}

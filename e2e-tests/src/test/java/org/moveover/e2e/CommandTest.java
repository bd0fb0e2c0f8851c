package org.moveover.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.zone.Declaration;

class CommandTest {
    @TempDir
    Path folder;

    @Test
    void unreadableMapEndsThePortalWithOneLineThatNamesTheCause() throws IOException {
        Path map = Files.writeString(folder.resolve("county.osm"), "<osm><node id='1'");

        var portal =
                new Running("portal", "--roads", map, "--port", 0, "--mqtt-port", 0, "--data", folder.resolve("data"));

        assertThat(portal.awaitExit()).isEqualTo(1);
        assertThat(portal.log().lines())
                .singleElement()
                .asString()
                .startsWith("moveover portal: cannot read county.osm: its XML is broken");
        assertThat(folder.resolve("data/first-access.json")).doesNotExist();
    }

    @Test
    void acknowledgedZoneOutlivesAKillAndTheFolderHasOnePortal() {
        Running first = Site.DEMO_MAP.startPortal(folder);
        var portal = new PortalClient(folder);
        var second = new Running("portal", "--port", 0, "--mqtt-port", 0, "--data", folder);
        assertThat(second.awaitExit()).isEqualTo(1);
        assertThat(second.log()).contains("another portal is using it");

        Declaration zone = portal.declareAt(Site.DEMO_MAP.spot);
        first.kill();

        try (var again = new Running("portal", "--port", portal.url.getPort(), "--mqtt-port", 0, "--data", folder)) {
            again.awaitSaying("ready at");
            assertThat(portal.activeZones()).containsExactly(zone);
        }
    }
}

package org.moveover.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;

@Timeout(60)
class SimulatorTest {
    private static final Instant NOON = Instant.parse("2026-05-04T12:00:00Z");

    private final StandInPortal portal = new StandInPortal();
    private final HttpClient browser = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    SimulatorTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        browser.shutdownNow();
        portal.close();
    }

    @Test
    void givesEveryZoneACrewAndLeavesOnlyRealDevicesBehind() {
        portal.devices.put("old", "Simulated engine 9");
        portal.devices.put("real", "Engine 12");
        portal.zones = zones(2);

        Simulator simulator = Simulator.start(portal.uri(), StandInPortal.TOKEN, folder);
        assertThat(portal.devices).hasSize(5).doesNotContainKey("old").containsValue("Simulated roadside unit 2");

        simulator.close();
        assertThat(portal.devices).containsOnlyKeys("real");
    }

    @Test
    void panelSendsTheDriverThatIsAskedForAndTellsOfAllTraffic() throws Exception {
        portal.zones = zones(2);
        try (Simulator simulator = Simulator.start(portal.uri(), StandInPortal.TOKEN, folder)) {
            assertThat(post(simulator, "drive?zone=0&driver=speeding")).isEqualTo(204);
            assertThat(post(simulator, "drive?zone=0&driver=flying")).isEqualTo(404);

            Field state = state(simulator, "0");
            assertThat(state.get("scene").get("driver").text()).isEqualTo("speeding");
            assertThat(state.get("vehicles").list(vehicle -> vehicle.get("id").text()))
                    .hasSizeGreaterThan(40)
                    .doesNotHaveDuplicates();
            assertThat(state(simulator, "").get("scene").get("zone").text()).isEqualTo("1");
            assertThat(state(simulator, "unknown").get("scene").isPresent()).isFalse();
        }
    }

    @Test
    void crewLingersAtAnEndedZoneAndThenLeaves() {
        try (var client = new PortalClient(portal.uri(), StandInPortal.TOKEN, false);
                var scenes = new Scenes(new Crew(client, folder))) {
            scenes.follow(zones(1), NOON);

            scenes.follow(List.of(), NOON.plusSeconds(10));
            assertThat(scenes.all())
                    .singleElement()
                    .matches(scene -> scene.declaration().ended());

            scenes.follow(List.of(), NOON.plusSeconds(16));
            assertThat(portal.devices).isEmpty();
        }
    }

    @Test
    void onlyTheNewestZonesAndTheChosenOneHaveScenes() {
        List<Declaration> zones = zones(Scenes.MAX_SCENES + 1);
        try (var client = new PortalClient(portal.uri(), StandInPortal.TOKEN, false);
                var scenes = new Scenes(new Crew(client, folder))) {
            scenes.follow(zones, NOON);
            assertThat(scenes.choose("0")).isEmpty();

            scenes.follow(zones, NOON);
            assertThat(scenes.choose("0")).isPresent();
            assertThat(portal.devices).hasSize(2 * Scenes.MAX_SCENES);
        }
    }

    @Test
    void wrongTokenIsExplained() {
        assertThatThrownBy(() -> Simulator.start(portal.uri(), "wrong", folder)).hasMessageContaining("answers 401");
    }

    private static List<Declaration> zones(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> new Declaration(String.valueOf(id), 1, false, Crashes.closing(Lane.number(3))))
                .toList();
    }

    private int post(Simulator simulator, String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(simulator.panel().resolve(path))
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        return browser.send(request, BodyHandlers.discarding()).statusCode();
    }

    private Field state(Simulator simulator, String zone) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(simulator.panel().resolve("state?zone=" + zone))
                .build();
        try (Stream<String> events =
                browser.send(request, BodyHandlers.ofLines()).body()) {
            return Json.parse(events.filter(line -> line.startsWith("data: "))
                    .findFirst()
                    .orElseThrow()
                    .substring(6));
        }
    }
}

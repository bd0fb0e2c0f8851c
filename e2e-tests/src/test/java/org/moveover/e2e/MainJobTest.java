package org.moveover.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.e2e.Running.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.moveover.simulator.world.Air;
import org.moveover.simulator.world.Driver;
import org.moveover.simulator.world.Layout;
import org.moveover.simulator.world.Pose;
import org.moveover.simulator.world.SimulatedReceiver;
import org.moveover.zone.Speed;
import org.moveover.zone.Zone;
import org.moveover.zone.json.Json;

/** The whole chain. The portal, the gateway and each vehicle unit are processes; only air and receivers are not real. */
class MainJobTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Site.class)
    @Execution(ExecutionMode.CONCURRENT) // the drives are in real time, and leave the machine idle
    void commanderClosesALaneAndTheDriverAndTheResponderAreWarned(Site site) throws IOException {
        Path data = folder.resolve("portal");
        try (var browser = new Browser();
                var air = new Air();
                var engine = SimulatedReceiver.start();
                Running server = site.startPortal(data);
                Running gateway = startGateway(new PortalClient(data), site, air, engine);
                var car = new Car(air, browser);
                var opposite = new Car(air, browser)) {
            var portal = new PortalClient(data);
            Screen commander = Screen.signIn(browser, portal, portal.user, portal.password, site.spot);

            commander.tap("Declare incident");
            commander.tapMap(0, 0);
            commander.tap("Lane 3");
            commander.tap("Broadcast");

            assertThat(commander.text("On air on 1 of 1")).isVisible();
            Zone zone = portal.activeZones().getFirst().zone();
            assertThat(zone.name()).endsWith(site.road);
            engine.hold(new Layout(zone).responder());
            assertThat(commander.text("alarm armed")).isVisible();

            CompletableFuture.allOf(
                            car.receiver.drive(Driver.CAREFUL.past(zone)),
                            opposite.receiver.drive(Driver.ONCOMING.past(zone)))
                    .join();
            assertThat(car.takeShown()).containsExactlyInAnyOrder("lane-closure-advisory", "speed-advisory");
            assertThat(car.threatsSent()).containsOnly("none");
            assertThat(opposite.takeShown()).isEmpty();
            assertThat(alarms(gateway)).contains(1).allMatch(level -> level <= 1);

            CompletableFuture<Void> trip = car.receiver.drive(Driver.INATTENTIVE.past(zone));
            assertThat(commander.page().locator(".marker.threat").first()).isAttached();
            trip.join();
            assertThat(car.takeShown())
                    .containsSubsequence(
                            "lane-closure-advisory", "lane-closure-alert", "lane-closure-warning", "collision-warning");
            assertThat(alarms(gateway)).containsSubsequence(1, 2, 3, 4);

            car.receiver.hold(Driver.CAREFUL.past(zone).poses().getFirst());
            assertThat(car.display.locator("body")).hasAttribute("data-show", Pattern.compile("lane-closure-advisory"));
            commander.tap("End incident");
            assertThat(car.display.locator("body")).hasAttribute("data-show", "");
            await().until(() -> alarms(gateway).getLast() == 0);
            assertThat(server.log()).doesNotContain("ERROR");
        }
    }

    /** The vehicle is still 1 km from the scene. */
    private Running startGateway(PortalClient portal, Site site, Air air, SimulatedReceiver receiver)
            throws IOException {
        var away = site.spot.moved(0, 1000);
        receiver.hold(new Pose(away, 180, Speed.ZERO));
        Air.Antenna antenna = air.join();
        return new Running(
                "gateway",
                "--enrolment",
                portal.enrol("Engine 12", "responder", away, folder),
                "--state",
                folder.resolve("gateway"),
                "--radio",
                antenna.radio(),
                "--listen",
                antenna.listenPort(),
                "--gnss",
                receiver.uri());
    }

    private static List<Integer> alarms(Running gateway) {
        return gateway.lines().stream()
                .map(line -> Json.parse(line).get("alarm").integer())
                .toList();
    }
}

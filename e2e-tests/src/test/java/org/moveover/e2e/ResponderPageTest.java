package org.moveover.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.moveover.e2e.Running.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.simulator.world.Air;
import org.moveover.simulator.world.Pose;
import org.moveover.simulator.world.SimulatedReceiver;
import org.moveover.simulator.world.Trip;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;

/** A crew with a phone and no portal at all. */
class ResponderPageTest {
    private static final Position SCENE = new Position(-83.05, 39.95);

    private final int port = Running.freePort();

    @TempDir
    Path folder;

    @Test
    void crewDeclaresItsSceneIsWarnedAndIsToldWhenTheGatewayDies() throws IOException {
        Path horn = folder.resolve("horn");
        try (var browser = new Browser();
                var air = new Air();
                var engine = SimulatedReceiver.start();
                Running gateway = startGateway(air.join(), engine, horn);
                var car = new Car(air, browser)) {
            var phone = new Screen(browser.newPage());
            engine.hold(upstream(90, 65));
            phone.page().navigate("http://127.0.0.1:" + port);
            phone.page().fill("#pin", "480217");
            phone.tap("Unlock");
            assertThat(phone.text("still moving")).isVisible();

            engine.drive(new Trip(IntStream.range(0, 30)
                            .mapToObj(i -> upstream(90 - 3 * i, 65))
                            .toList()))
                    .join();
            engine.hold(upstream(0, 0));
            phone.tap("Declare scene");
            phone.tap("Lane 3, open");
            phone.tap("Broadcast");
            assertThat(phone.text("Listening for threats")).isVisible();
            phone.inspect("responder");

            car.receiver.hold(upstream(70, 8));
            assertThat(car.display.locator("body")).hasAttribute("data-show", Pattern.compile("lane-closure-alert"));

            phone.tap("Hush 2 min");
            car.receiver.hold(upstream(70, 65));
            assertThat(phone.text("about to hit")).isVisible();
            await().until(() -> Files.readAllLines(horn).contains("on"));

            gateway.kill();
            await().until(() -> Files.readAllLines(horn).getLast().equals("off"));
            assertThat(phone.text("cannot warn you")).isVisible();
        }
    }

    private Running startGateway(Air.Antenna antenna, SimulatedReceiver receiver, Path horn) throws IOException {
        String broker = "tcp://127.0.0.1:" + Running.freePort();
        var enrolment = new Enrolment("engine", "Engine 1", DeviceRole.RESPONDER, null, broker, "secret");
        return new Running(
                        "gateway",
                        "--enrolment=" + Files.writeString(folder.resolve("engine.json"), enrolment.toJson()),
                        "--state=" + folder.resolve("state"),
                        "--radio=" + antenna.radio(),
                        "--listen=" + antenna.listenPort(),
                        "--gnss=" + receiver.uri(),
                        "--horn=command:echo >> '" + horn + "'",
                        "--page=" + port,
                        "--pin-file=" + Files.writeString(folder.resolve("pin"), "480217\n"))
                .awaitSaying("page is at");
    }

    private static Pose upstream(double meters, double mph) {
        return new Pose(SCENE.moved(270, meters), 90, Speed.mph(mph));
    }
}

package org.moveover.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.e2e.Running.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.simulator.world.Air;
import org.moveover.simulator.world.Driver;
import org.moveover.simulator.world.Layout;
import org.moveover.simulator.world.Pose;
import org.moveover.simulator.world.SimulatedReceiver;
import org.moveover.simulator.world.Trip;
import org.moveover.zone.Declaration;
import org.moveover.zone.Zone;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Position;

/** Kills one part after another, as a power cut would, around a scene with two responder vehicles. */
class OutageTest {
    private final Air air = new Air();
    private final SimulatedReceiver driver = SimulatedReceiver.start();
    private final List<AutoCloseable> parts = new ArrayList<>(List.of(air, driver));

    /** When each whole, live copy of the zone was on the air, and how many endings were. */
    private final List<Long> broadcasts = new CopyOnWriteArrayList<>();

    private final List<Long> endings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws Exception {
        for (AutoCloseable part : parts.reversed()) {
            part.close();
        }
    }

    @Test
    void sceneStaysProtectedWhateverDies() throws IOException {
        Mosquitto broker = keep(new Mosquitto(folder));
        Path data = Files.createDirectory(folder.resolve("portal"));
        Files.writeString(data.resolve("settings.properties"), "moveover.broker.url=" + broker.url());
        Running server = keep(Site.DEMO_MAP.startPortal(data));
        var portal = new PortalClient(data);
        Declaration declared = portal.declareAt(Site.DEMO_MAP.spot);
        Zone zone = declared.zone();
        Pose blocking = new Layout(zone).responder();
        var engine = new Crew(portal, "Engine 12", blocking.position());
        var medic = new Crew(portal, "Medic 4", blocking.position().moved(blocking.heading(), 60));
        Air.Antenna antenna = air.join();
        keep(new Running(
                "vehicle", "--radio", antenna.radio(), "--listen", antenna.listenPort(), "--gnss", driver.uri()));
        air.monitor(this::note);
        await().until(() -> portal.send("GET", "zones/" + declared.id(), "").matches("(?s).*Medic 4[^}]*standing by.*")
                && broadcasts.size() > 3);
        broadcasts.clear();

        server.kill();
        assertAlarmed(engine, zone);
        broker.kill();
        assertAlarmed(engine, zone);
        engine.gateway.kill();
        assertAlarmed(medic, zone);
        engine.start();
        await().until(() -> engine.gateway.lines().toString().contains("\"alarm\":1"));
        medic.gateway.kill();
        assertAlarmed(engine, zone);
        assertThat(longestGap()).isLessThanOrEqualTo(Duration.ofSeconds(3));

        broker.start();
        keep(new Running("portal", "--port", portal.url.getPort(), "--mqtt-port", 0, "--data", data))
                .awaitSaying("ready at");
        await().until(() -> portal.send("GET", "zones/" + declared.id(), "").contains("confirmed"));
        portal.send("POST", "zones/" + declared.id() + "/end", "");
        await().until(() -> !endings.isEmpty());
        engine.gateway.close();
        broadcasts.clear();
        endings.clear();

        medic.start();
        await().until(() -> endings.size() >= 5);
        assertThat(broadcasts)
                .as("the zone that ended while the medic was away")
                .isEmpty();
    }

    /** A driver in the closed lane, from 300 m out, takes that crew's alarm to 4. */
    private void assertAlarmed(Crew crew, Zone zone) {
        List<Pose> poses = Driver.INATTENTIVE.past(zone).poses().stream()
                .filter(pose ->
                        Math.abs(zone.road().line().locate(pose.position()).along() - zone.start() + 140) < 160)
                .toList();
        int before = crew.gateway.lines().size();

        driver.drive(new Trip(poses)).join();
        driver.loseFix();

        await().until(() -> crew.gateway.lines().getLast().contains("\"alarm\":1"));
        assertThat(crew.gateway.lines().stream().skip(before)).anyMatch(line -> line.contains("\"alarm\":4"));
    }

    private Duration longestGap() {
        var times = new ArrayList<>(broadcasts);
        times.add(System.nanoTime());
        return Duration.ofNanos(IntStream.range(1, times.size())
                .mapToLong(i -> times.get(i) - times.get(i - 1))
                .max()
                .orElseThrow());
    }

    private void note(byte[] frame) {
        if (AirMessage.read(frame).orElse(null) instanceof AirMessage.Tim) {
            (ZoneTims.decode(List.of(frame)).isPresent() ? broadcasts : endings).add(System.nanoTime());
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        parts.add(part);
        return part;
    }

    /** A parked responder vehicle, whose gateway can be started again on the same state folder. */
    private final class Crew {
        private final Path enrolment;
        private final Position place;
        private final Air.Antenna antenna = air.join();
        Running gateway;

        Crew(PortalClient portal, String name, Position place) throws IOException {
            this.enrolment = portal.enrol(name, "responder", place, folder);
            this.place = place;
            start();
        }

        void start() {
            gateway = keep(new Running(
                    "gateway",
                    "--enrolment",
                    enrolment,
                    "--state",
                    enrolment + ".state",
                    "--radio",
                    antenna.radio(),
                    "--listen",
                    antenna.listenPort(),
                    "--gnss",
                    "fixed:" + place.lat() + "," + place.lon()));
        }
    }
}

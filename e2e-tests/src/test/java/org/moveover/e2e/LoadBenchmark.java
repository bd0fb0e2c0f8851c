package org.moveover.e2e;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.SpeedLimit;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DesiredState;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;

/** The packaged gateway on a crowded air. It runs only by name: docs/figures.md has the command and the method. */
class LoadBenchmark {
    private static final int ZONES = 50;
    private static final int VEHICLES = 300;
    private static final Duration SETTLING = Duration.ofSeconds(8);
    private static final Duration PHASE = Duration.ofSeconds(20);
    private static final Duration BETWEEN_THREATS = Duration.ofMillis(17);
    private static final Duration LOST = Duration.ofSeconds(2);
    private static final double ENGINE = 2010;
    private static final double CLOSED_LANE = Carriageway.USUAL_LANE_WIDTH;

    private record Printed(boolean imminent, long nanos) {}

    private final List<Declaration> zones =
            IntStream.range(0, ZONES).mapToObj(LoadBenchmark::zone).toList();
    private final Line road = zones.getFirst().zone().road().line();
    private final BlockingQueue<Printed> printed = new LinkedBlockingQueue<>();
    private int probes;

    @Test
    void alarmUnderLoad(@TempDir Path folder) throws Exception {
        try (var air = new CrowdedAir(zones);
                Running gateway = gateway(folder, air)) {
            gateway.awaitSaying("\"alarm\":1");
            gateway.onLine(line -> printed.add(new Printed(line.contains("\"alarm\":4"), System.nanoTime())));
            for (int vehicles : List.of(VEHICLES, 10 * VEHICLES)) {
                air.fillWith(vehicles);
                Thread.sleep(SETTLING);
                measure(gateway, air, vehicles, "threat message", () -> byThreat(air));
                measure(gateway, air, vehicles, "plain BSM", () -> byBsm(air));
            }
        }
    }

    private void measure(Running gateway, CrowdedAir air, int vehicles, String cause, Callable<Long> probe)
            throws Exception {
        Duration cpuBefore = cpuOf(gateway);
        air.takeCounts();
        var delays = new Samples();
        long start = System.nanoTime();
        while (System.nanoTime() - start < PHASE.toNanos()) {
            delays.add(probe.call());
        }
        double nanos = System.nanoTime() - start;
        CrowdedAir.Counts counts = air.takeCounts();
        System.out.printf(
                Locale.ROOT,
                "%d vehicles: %.0f BSMs heard and %.0f messages sent a second, %.1f %% of a core. Alarm by %s: %s%n",
                vehicles,
                counts.bsms() * 1e9 / nanos,
                counts.fromGateway() * 1e9 / nanos,
                100 * cpuOf(gateway).minus(cpuBefore).toNanos() / nanos,
                cause,
                delays);
    }

    private long byThreat(CrowdedAir air) throws InterruptedException {
        long nanos = nanosToAlarm(air, threat(Threat.Level.IMMINENT));
        air.send(threat(Threat.Level.NONE));
        awaitAlarm(false);
        Thread.sleep(BETWEEN_THREATS);
        return nanos;
    }

    /** A vehicle is judged from its second BSM on. */
    private long byBsm(CrowdedAir air) throws InterruptedException {
        var id = new TemporaryId(--probes);
        air.send(CrowdedAir.bsm(id, road, ENGINE - 102, CLOSED_LANE, 0));
        Thread.sleep(100);
        long nanos = nanosToAlarm(air, CrowdedAir.bsm(id, road, ENGINE - 100, CLOSED_LANE, 0));
        awaitAlarm(false);
        return nanos;
    }

    private long nanosToAlarm(CrowdedAir air, byte[] frame) throws InterruptedException {
        long sent = System.nanoTime();
        air.send(frame);
        return awaitAlarm(true) - sent;
    }

    private long awaitAlarm(boolean imminent) throws InterruptedException {
        Printed line = Objects.requireNonNull(printed.poll(LOST.toMillis(), MILLISECONDS), "a message was lost");
        assertThat(line.imminent).isEqualTo(imminent);
        return line.nanos;
    }

    private byte[] threat(Threat.Level level) {
        ZoneKey zone = ZoneKey.of(zones.getFirst().id());
        return new Threat(
                        new TemporaryId(Integer.MAX_VALUE),
                        level,
                        Threat.Cause.LANE,
                        zone,
                        TemporaryId.NONE,
                        Speed.ZERO,
                        null)
                .encode(Instant.now());
    }

    /** With its zones from the disk, and no broker. */
    private Running gateway(Path folder, CrowdedAir air) throws IOException {
        Position place = road.pointAt(ENGINE, CLOSED_LANE);
        var enrolment = new Enrolment(
                "engine", "Engine", DeviceRole.RESPONDER, place, "tcp://127.0.0.1:" + Running.freePort(), "unused");
        Files.write(folder.resolve("desired-engine.json"), new DesiredState(1, zones).toPayload(Instant.now()));
        return new Running(
                "gateway",
                "--enrolment=" + Files.writeString(folder.resolve("engine.json"), enrolment.toJson()),
                "--state=" + folder,
                "--radio=" + air.radio(),
                "--listen=" + air.listenPort());
    }

    private static Duration cpuOf(Running process) {
        return ProcessHandle.of(process.pid())
                .flatMap(handle -> handle.info().totalCpuDuration())
                .orElseThrow();
    }

    /** On a winding road of 230 points. Each lies 40 m north of the last. */
    private static Declaration zone(int number) {
        var points = new ArrayList<>(List.of(new Position(-83.08, 39.95).moved(0, 40 * number)));
        for (int along = 0; along < 2300; along += 10) {
            points.add(points.getLast().moved(90 + 10 * Math.sin(along / 300.0), 10));
        }
        var extent = new Stretch(2000, 2200);
        var freeway = new Carriageway(
                new Line(points), RoadType.FREEWAY, Speed.mph(65), 3, List.of(), Carriageway.USUAL_LANE_WIDTH, 0.3);
        Zone zone = Zone.incident(freeway, extent)
                .withClosures(List.of(new Closure(Lane.number(3), extent)))
                .withSpeedLimits(List.of(new SpeedLimit(CrowdedAir.SPEED, extent)));
        return new Declaration("zone-" + number, 1, false, zone);
    }
}

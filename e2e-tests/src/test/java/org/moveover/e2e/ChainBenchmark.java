package org.moveover.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.simulator.world.Layout;
import org.moveover.zone.Declaration;
import org.moveover.zone.Speed;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import org.moveover.zone.json.ZoneJson;

/** The figures of the main chain, from the packaged product: {@code ./moveover test --benchmark}. It judges nothing. */
class ChainBenchmark {
    private static final int WARM_UP = 300;
    private static final int SAMPLES = 1000;
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path folder;

    /** A datagram, and when it arrived. */
    private record Arrival(long nanos, DatagramPacket packet) {}

    private final BlockingQueue<Arrival> heard = new LinkedBlockingQueue<>();
    private final BlockingQueue<Long> alarms = new LinkedBlockingQueue<>();

    @Test
    void measure() throws Exception {
        Path data = folder.resolve("portal");
        Site site = Files.exists(Site.COLUMBUS.file) ? Site.COLUMBUS : Site.DEMO_MAP;
        long began = System.nanoTime();
        try (Running server = site.startPortal(data);
                var radio = new DatagramSocket(0, LOOPBACK)) {
            print("Portal, first start with %s: ready in %.1f s, %s", site, seconds(began), memoryOf(server));
            Thread.ofPlatform().daemon().start(() -> listen(radio));
            var portal = new PortalClient(data);
            Declaration zone = portal.declareAt(site.spot);
            Position scene = new Layout(zone.zone()).responder().position();
            Path enrolment = portal.enrol("Engine 12", "responder", scene, folder);
            int port = Running.freePort();
            String air = "udp://127.0.0.1:" + radio.getLocalPort();
            String fixed = "fixed:" + scene.lat() + "," + scene.lon();

            began = System.nanoTime();
            try (var vehicle =
                    new Running("vehicle", "--radio", air, "--listen", Running.freePort(), "--gnss", fixed)) {
                print("Vehicle unit: first BSM after %.2f s, %s", (next(heard).nanos - began) / 1e9, memoryOf(vehicle));
            }
            heard.clear();
            began = System.nanoTime();
            try (var gateway = new Running(
                    "gateway",
                    "--enrolment",
                    enrolment,
                    "--state",
                    folder.resolve("state"),
                    "--radio",
                    air,
                    "--listen",
                    port,
                    "--gnss",
                    fixed)) {
                print("Gateway: first TIM after %.2f s, %s", (awaitCount(-1) - began) / 1e9, memoryOf(gateway));
                measureChanges(portal, zone);
                gateway.onLine(line -> alarms.add(System.nanoTime()));
                measureAlarms(radio, port, zone);
            }
            print("Portal, afterwards: %s", memoryOf(server));
        }
        began = System.nanoTime();
        try (Running server = site.startPortal(data)) {
            print("Portal, second start: ready in %.1f s, %s", seconds(began), memoryOf(server));
        }
    }

    /** Each change is followed by one round of the bare floor, so that both meet the same noise. */
    private void measureChanges(PortalClient portal, Declaration zone) throws Exception {
        var fromRequest = new Samples();
        var fromAnswer = new Samples();
        var bare = new Samples();
        try (var floor = new BareFloor(folder)) {
            for (int i = 0; i < WARM_UP + SAMPLES; i++) {
                String body = Json.write(
                        ZoneJson.write(new Declaration(zone.id(), i + 1, false, zone.zone()), Instant.now()));
                int count = countOf(new ZoneTims(new Declaration(zone.id(), i + 2, false, zone.zone()))
                        .encode(Instant.now())
                        .getFirst());
                heard.clear();
                long sent = System.nanoTime();
                portal.send("PUT", "zones/" + zone.id(), body);
                long answered = System.nanoTime();
                long aired = awaitCount(count);
                Thread.sleep(15);
                long least = floor.commitAndHop(body);
                Thread.sleep(5);
                if (i >= WARM_UP) {
                    fromRequest.add(aired - sent);
                    fromAnswer.add(aired - answered);
                    bare.add(least);
                }
            }
        }
        print("Change, from the HTTP request to the first datagram: %s", fromRequest);
        print("Change, from \"saved\" to the first datagram: %s", fromAnswer);
        print("A bare commit and one MQTT hop: %s", bare);
        print(
                "Ratio of the 99th percentiles: %.1f from the request, %.1f from \"saved\"",
                fromRequest.p99() / bare.p99(), fromAnswer.p99() / bare.p99());
    }

    private void measureAlarms(DatagramSocket radio, int port, Declaration zone) throws Exception {
        var delays = new Samples();
        for (int i = 0; i < 2 * (WARM_UP + SAMPLES); i++) {
            Threat.Level level = i % 2 == 0 ? Threat.Level.IMMINENT : Threat.Level.NONE;
            byte[] threat = new Threat(
                            new TemporaryId(7),
                            level,
                            Threat.Cause.LANE,
                            ZoneKey.of(zone.id()),
                            TemporaryId.NONE,
                            Speed.ZERO,
                            Duration.ofSeconds(3))
                    .encode(Instant.now());
            long sent = System.nanoTime();
            radio.send(new DatagramPacket(threat, threat.length, LOOPBACK, port));
            long raised = next(alarms);
            if (level == Threat.Level.IMMINENT && i >= 2 * WARM_UP) {
                delays.add(raised - sent);
            }
            Thread.sleep(8);
        }
        print("Threat datagram to the alarm's line: %s", delays);
    }

    /** When a TIM with that count came, or with the next, should its five-minute renewal fall between; -1 for any. */
    private long awaitCount(int count) throws InterruptedException {
        while (true) {
            Arrival arrival = next(heard);
            int found = countOf(Arrays.copyOf(arrival.packet.getData(), arrival.packet.getLength()));
            if (found >= 0 && (count < 0 || found == count || found == (count + 1) % 128)) {
                return arrival.nanos;
            }
        }
    }

    private static int countOf(byte[] datagram) {
        return AirMessage.read(datagram).orElse(null) instanceof AirMessage.Tim tim
                ? tim.value().msgCnt()
                : -1;
    }

    private void listen(DatagramSocket radio) {
        try {
            while (true) {
                var packet = new DatagramPacket(new byte[1500], 1500);
                radio.receive(packet);
                heard.add(new Arrival(System.nanoTime(), packet));
            }
        } catch (IOException e) {
            assertThat(radio.isClosed()).as(e.toString()).isTrue();
        }
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        T item = queue.poll(30, TimeUnit.SECONDS);
        assertThat(item).as("an answer").isNotNull();
        return item;
    }

    private static String memoryOf(Running process) throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        if (!Files.exists(status)) {
            return "memory unknown";
        }
        return Long.parseLong(Files.readString(status).replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1024
                + " MB resident at most";
    }

    private static double seconds(long since) {
        return (System.nanoTime() - since) / 1e9;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(format.formatted(values));
    }
}

package org.moveover.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.moveover.platform.Pulse;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Line;

/** A gateway's radio in heavy, harmless traffic on the first zone's road, with a roadside unit that sends every zone. */
final class CrowdedAir implements AutoCloseable {
    static final Speed SPEED = Speed.mph(45);

    /** Within a radio's range of the scene. */
    private static final Stretch EARSHOT = new Stretch(1300, 2300);

    /** The two open lanes, and two of the other carriageway. */
    private static final double[] OFFSETS = {-3.66, 0, -14, -17.66};

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    record Counts(long bsms, long fromGateway) {}

    private final DatagramSocket socket = new DatagramSocket(0, LOOPBACK);
    private final DatagramSocket urgent = new DatagramSocket(0, LOOPBACK);
    private final AtomicLong bsms = new AtomicLong();
    private final AtomicLong fromGateway = new AtomicLong();
    private final Pulse pulse = new Pulse("traffic", Duration.ofMillis(1), this::catchUp);
    private final long start = System.nanoTime();
    private final int listenPort;
    private final Line road;
    private final List<ZoneTims> tims;
    private long millisDone;
    private volatile int vehicles;

    CrowdedAir(List<Declaration> zones) throws IOException {
        try (var probe = new DatagramSocket(0, LOOPBACK)) {
            listenPort = probe.getLocalPort();
        }
        road = zones.getFirst().zone().road().line();
        tims = zones.stream().map(ZoneTims::new).toList();
        Thread.ofPlatform().daemon().start(this::countWhatTheGatewaySends);
        pulse.start();
    }

    static byte[] bsm(TemporaryId id, Line road, double along, double offset, double turn) {
        var fix = new Fix(Instant.now(), road.pointAt(along, offset), 200.0, SPEED, road.headingAt(along) + turn, 1);
        return Vehicle.encode(id, fix, 1.8, 4.8, 0);
    }

    String radio() {
        return "udp://127.0.0.1:" + socket.getLocalPort();
    }

    int listenPort() {
        return listenPort;
    }

    /** Each sends ten BSMs a second. */
    void fillWith(int count) {
        vehicles = count;
    }

    /** Since the last call. */
    Counts takeCounts() {
        return new Counts(bsms.getAndSet(0), fromGateway.getAndSet(0));
    }

    /** Without waiting for the traffic's sender. */
    void send(byte[] frame) {
        send(urgent, frame);
    }

    @Override
    public void close() {
        pulse.close();
        socket.close();
        urgent.close();
    }

    private void catchUp() {
        for (long due = (System.nanoTime() - start) / 1_000_000; millisDone < due; millisDone++) {
            int count = vehicles;
            for (int vehicle = (int) (millisDone % 100); vehicle < count; vehicle += 100) {
                send(socket, bsmOf(vehicle, count));
                bsms.incrementAndGet();
            }
            for (int zone = (int) (millisDone % 1000); count > 0 && zone < tims.size(); zone += 1000) {
                tims.get(zone).encode(Instant.now()).forEach(frame -> send(socket, frame));
            }
        }
    }

    /** One that leaves the stretch comes back at its other end as a new vehicle. */
    private byte[] bsmOf(int vehicle, int count) {
        double driven =
                EARSHOT.length() * vehicle / count + SPEED.metersPerSecond() * (System.nanoTime() - start) / 1e9;
        var id = new TemporaryId(1 + vehicle + count * (1 + (int) (driven / EARSHOT.length())));
        double offset = OFFSETS[vehicle % OFFSETS.length];
        return offset > -Carriageway.SHOULDER_WIDTH - Carriageway.USUAL_LANE_WIDTH
                ? bsm(id, road, EARSHOT.from() + driven % EARSHOT.length(), offset, 0)
                : bsm(id, road, EARSHOT.to() - driven % EARSHOT.length(), offset, 180);
    }

    private void send(DatagramSocket from, byte[] frame) {
        try {
            from.send(new DatagramPacket(frame, frame.length, LOOPBACK, listenPort));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void countWhatTheGatewaySends() {
        var packet = new DatagramPacket(new byte[ZoneTims.MAX_BYTES], ZoneTims.MAX_BYTES);
        try {
            while (true) {
                socket.receive(packet);
                fromGateway.incrementAndGet();
            }
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

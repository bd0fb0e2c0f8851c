package org.moveover.simulator.world;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.moveover.platform.radio.Radio;

/** The air between radios: whatever one device sends, all the others hear. It has no range and loses nothing. */
public final class Air implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Air.class.getName());
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int LARGEST_FRAME = 2304;

    /**
     * One device's place on the air.
     *
     * @param radio its {@code --radio}
     * @param listenPort its {@code --listen}
     */
    public record Antenna(String radio, int listenPort) {
        /** The radio of a device in this process. */
        public Radio open() {
            return Radio.open(radio, OptionalInt.of(listenPort));
        }
    }

    private record Member(DatagramSocket socket, int listenPort) {}

    private final List<Member> members = new CopyOnWriteArrayList<>();
    private final List<Consumer<byte[]>> monitors = new CopyOnWriteArrayList<>();

    /** Makes a place for one more device. Its port was free just now, and is the device's to bind. */
    public Antenna join() {
        try (var probe = new DatagramSocket(0, LOOPBACK)) {
            var member = new Member(new DatagramSocket(0, LOOPBACK), probe.getLocalPort());
            members.add(member);
            Thread.ofPlatform().name("simulated air").daemon().start(() -> relay(member));
            return new Antenna("udp://127.0.0.1:" + member.socket.getLocalPort(), member.listenPort);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot open a socket for the simulated air: " + e.getMessage(), e);
        }
    }

    /** Tells of every frame that a device sends, before the others hear it. */
    public void monitor(Consumer<byte[]> monitor) {
        monitors.add(monitor);
    }

    /** Lets every device hear these bytes, as if from a radio that is not ours. */
    public void send(byte[] frame) {
        members.forEach(member -> deliver(frame, member));
    }

    @Override
    public void close() {
        members.forEach(member -> member.socket.close());
    }

    private void relay(Member sender) {
        var packet = new DatagramPacket(new byte[LARGEST_FRAME], LARGEST_FRAME);
        try {
            while (true) {
                sender.socket.receive(packet);
                byte[] frame = Arrays.copyOf(packet.getData(), packet.getLength());
                monitors.forEach(monitor -> monitor.accept(frame));
                members.stream().filter(other -> !other.equals(sender)).forEach(other -> deliver(frame, other));
            }
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "The air is closed", e);
        }
    }

    private static void deliver(byte[] frame, Member to) {
        try {
            to.socket.send(new DatagramPacket(frame, frame.length, LOOPBACK, to.listenPort));
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "A frame was lost", e);
        }
    }
}

package org.moveover.platform.radio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.Addresses;
import org.moveover.platform.Complaints;
import org.moveover.zone.BadInputException;
import org.moveover.zone.air.AirMessage;

/** One bare MessageFrame a datagram, each way. */
final class UdpRadio implements Radio {
    private static final int LARGEST_DATAGRAM = 65_535;
    private static final int RECEIVE_BUFFER_BYTES = 1 << 20;

    private final Complaints complaints = new Complaints(System.getLogger(UdpRadio.class.getName()), Level.WARNING);
    private final InetSocketAddress radio;
    private final DatagramSocket socket;
    private final boolean listens;
    private volatile @Nullable String problem;

    UdpRadio(InetSocketAddress address, OptionalInt listenPort) {
        radio = new InetSocketAddress(address.getHostString(), address.getPort());
        if (radio.isUnresolved()) {
            throw new BadInputException("cannot find the radio's host, " + address.getHostString());
        }
        listens = listenPort.isPresent();
        int port = Addresses.requirePort(listenPort.orElse(0));
        // A radio on this machine is no reason to take datagrams from others.
        InetAddress local = radio.getAddress().isLoopbackAddress() ? radio.getAddress() : null;
        try {
            socket = new DatagramSocket(new InetSocketAddress(local, port));
            socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot listen on UDP port " + port + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void send(byte[] frame) throws IOException {
        try {
            socket.send(new DatagramPacket(frame, frame.length, radio));
            problem = null;
        } catch (IOException e) {
            problem = "The radio at %s:%d cannot be reached: %s"
                    .formatted(radio.getHostString(), radio.getPort(), e.getMessage());
            throw e;
        }
    }

    @Override
    public void listen(Consumer<AirMessage> listener) {
        if (listens) {
            Thread.ofPlatform().name("radio").daemon().start(() -> receive(listener));
        }
    }

    @Override
    public boolean canHear() {
        return listens;
    }

    @Override
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    @Override
    public void close() {
        socket.close();
    }

    private void receive(Consumer<AirMessage> listener) {
        var buffer = new byte[LARGEST_DATAGRAM];
        while (!socket.isClosed()) {
            var packet = new DatagramPacket(buffer, buffer.length);
            try {
                socket.receive(packet);
                AirMessage.read(Arrays.copyOf(buffer, packet.getLength())).ifPresent(listener);
            } catch (BadInputException e) {
                complaints.add("Ignored a datagram of " + packet.getLength() + " bytes: " + e.getMessage());
            } catch (IOException | RuntimeException e) {
                if (!socket.isClosed()) {
                    complaints.add("Failed on a heard message", e);
                }
            }
        }
    }
}

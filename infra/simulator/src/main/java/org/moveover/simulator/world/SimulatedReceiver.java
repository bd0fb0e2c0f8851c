package org.moveover.simulator.world;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.Pulse;
import org.moveover.platform.SteadyClock;

/** A position receiver that serves NMEA over TCP ten times a second. It is silent until it is told where it is. */
public final class SimulatedReceiver implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(SimulatedReceiver.class.getName());

    private record Errand(Function<Duration, Optional<Pose>> poseAfter, Instant began, CompletableFuture<Void> done) {}

    private final InstantSource clock = new SteadyClock();
    private final Pulse pulse = new Pulse("simulated receiver", Trip.STEP, this::beat);
    private final List<SocketChannel> clients = new ArrayList<>();
    private final ServerSocketChannel server;
    private volatile @Nullable Errand errand;
    private volatile @Nullable Pose pose;

    private SimulatedReceiver(ServerSocketChannel server) {
        this.server = server;
    }

    public static SimulatedReceiver start() {
        try {
            ServerSocketChannel server =
                    ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            server.configureBlocking(false);
            var receiver = new SimulatedReceiver(server);
            receiver.pulse.start();
            return receiver;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot open a socket for a simulated receiver: " + e.getMessage(), e);
        }
    }

    /** A device's {@code --gnss}. */
    public String uri() {
        return "tcp://127.0.0.1:" + server.socket().getLocalPort();
    }

    /** Reports this pose from now on. */
    public void hold(Pose still) {
        replace(new Errand(elapsed -> Optional.of(still), clock.instant(), new CompletableFuture<>()));
    }

    /** Drives in real time from now, and stands where the trip ends. The result completes then, or when it is replaced. */
    public CompletableFuture<Void> drive(Trip trip) {
        var next = new Errand(trip::after, clock.instant(), new CompletableFuture<>());
        replace(next);
        return next.done;
    }

    /** Falls silent, as in a tunnel. */
    public void loseFix() {
        replace(null);
    }

    /** The pose that it last reported. */
    public Optional<Pose> pose() {
        return Optional.ofNullable(pose);
    }

    @Override
    public void close() {
        pulse.close();
        loseFix();
        clients.forEach(SimulatedReceiver::hangUp);
        hangUp(server);
    }

    private synchronized void replace(@Nullable Errand next) {
        Errand old = errand;
        errand = next;
        if (old != null) {
            old.done.complete(null);
        }
    }

    private void beat() {
        admit();
        Errand current = errand;
        if (current == null) {
            return;
        }
        Optional<Pose> next = current.poseAfter.apply(Duration.between(current.began, clock.instant()));
        if (next.isEmpty()) {
            current.done.complete(null);
        }
        next.or(() -> pose().map(Pose::stopped)).ifPresent(now -> {
            pose = now;
            byte[] epoch = Sentences.of(now, Instant.now()).getBytes(US_ASCII);
            clients.removeIf(client -> !write(client, epoch));
        });
    }

    private void admit() {
        try {
            for (SocketChannel client = server.accept(); client != null; client = server.accept()) {
                client.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
                clients.add(client);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A client that does not keep up loses sentences, as on a serial line. */
    private static boolean write(SocketChannel client, byte[] epoch) {
        try {
            client.write(ByteBuffer.wrap(epoch));
            return true;
        } catch (IOException e) {
            hangUp(client);
            return false;
        }
    }

    private static void hangUp(Closeable channel) {
        try {
            channel.close();
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "A socket did not close", e);
        }
    }
}

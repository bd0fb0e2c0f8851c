package org.moveover.gateway;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A private broker on loopback, which forgets everything when it stops. */
final class Mosquitto implements AutoCloseable {
    private final Path program;
    private final Path settings;
    private final int port;
    private Process process;

    /** Skips the test where Mosquitto is not installed, except in CI. */
    Mosquitto(Path folder) throws IOException {
        Optional<Path> found = Stream.of(
                        (System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin:/opt/homebrew/sbin").split(":"))
                .map(directory -> Path.of(directory, "mosquitto"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), "needs Mosquitto");
        program = found.orElseThrow(() -> new IOException("Mosquitto is not installed"));
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        settings = Files.writeString(
                folder.resolve("mosquitto.conf"), "listener " + port + " 127.0.0.1\nallow_anonymous true\n");
        start();
    }

    String uri() {
        return "tcp://127.0.0.1:" + port;
    }

    /** Returns once it takes connections. */
    void start() throws IOException {
        process = new ProcessBuilder(program.toString(), "-c", settings.toString()).start();
        if (process.errorReader().lines().noneMatch(line -> line.endsWith(" running"))) {
            throw new IOException("Mosquitto did not start");
        }
    }

    void startRefusingAll() throws IOException {
        Files.writeString(settings, Files.readString(settings).replace("anonymous true", "anonymous false"));
        start();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

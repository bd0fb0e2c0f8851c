package org.moveover.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/** An outside broker on loopback, from MOVEOVER_TEST_MOSQUITTO. It keeps nothing when it is killed. */
final class Mosquitto implements AutoCloseable {
    private static final String PROGRAM = System.getenv().getOrDefault("MOVEOVER_TEST_MOSQUITTO", "");

    private final int port = Running.freePort();
    private final Path settings;
    private Process process;

    Mosquitto(Path folder) throws IOException {
        assumeTrue(!PROGRAM.isEmpty() || "true".equals(System.getenv("CI")), "Mosquitto is not installed");
        settings = Files.writeString(
                folder.resolve("mosquitto.conf"),
                "listener " + port + " 127.0.0.1\nallow_anonymous true\nlog_dest none\n");
        start();
    }

    String url() {
        return "tcp://127.0.0.1:" + port;
    }

    void start() throws IOException {
        process = new ProcessBuilder(PROGRAM, "-c", settings.toString()).start();
        Running.await()
                .ignoreExceptions()
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}

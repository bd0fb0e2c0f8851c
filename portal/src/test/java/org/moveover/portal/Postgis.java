package org.moveover.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.moveover.portal.broker.Addresses;
import org.springframework.util.FileSystemUtils;

/** A private PostgreSQL cluster on loopback, from the folder of programs that MOVEOVER_TEST_POSTGRES names. */
final class Postgis {
    private static final String PROGRAMS = System.getenv().getOrDefault("MOVEOVER_TEST_POSTGRES", "");
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private Postgis() {}

    /** Returns the settings by which a portal uses it. */
    static String start() {
        assumeTrue(!PROGRAMS.isEmpty() || "true".equals(System.getenv("CI")), "PostGIS is not installed");
        try {
            Path folder = Files.createTempDirectory("moveover-postgis");
            if (ROOT) {
                Files.setOwner(
                        folder,
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
            }
            int port = Addresses.freePort(InetAddress.getLoopbackAddress(), 0, "");
            run(folder, "initdb", "-D", "db", "-U", "moveover", "-A", "trust", "-E", "UTF8", "--no-sync");
            String options = "-h 127.0.0.1 -p " + port + " -k '' -c fsync=off";
            run(folder, "pg_ctl", "-D", "db", "-l", "log", "-o", options, "-w", "start");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(folder)));
            return "moveover.database.url=jdbc:postgresql://127.0.0.1:" + port + "/postgres\n";
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("PostGIS did not start", e);
        }
    }

    private static void stop(Path folder) {
        try {
            run(folder, "pg_ctl", "-D", "db", "-m", "immediate", "stop");
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("PostGIS did not stop", e);
        }
    }

    /** PostgreSQL refuses to run as root. */
    private static void run(Path folder, String program, String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.<String>of());
        command.add(Path.of(PROGRAMS, program).toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(output)).isZero();
    }
}

package org.moveover.j2735;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;

/** The rival: C that asn1c generates from our declarations, compiled with {@code -O2}. */
@NullMarked
record Asn1c(Path folder) {
    static Asn1c buildIn(Path parent) throws IOException, InterruptedException {
        var rival = new Asn1c(Files.createTempDirectory(parent, "asn1c"));
        Files.writeString(rival.folder.resolve("scratch.asn"), ModuleText.export());
        try (InputStream harness = requireNonNull(Asn1c.class.getResourceAsStream("rates.c"))) {
            Files.copy(harness, rival.folder.resolve("rates.c"));
        }
        rival.run("sh", "-ec", """
                asn1c -gen-PER -fcompound-names scratch.asn
                rm converter-sample.c
                cc -O2 -DNDEBUG -w -I. -o rates *.c -lm""");
        return rival;
    }

    /** Frames a second. It fails unless the C encodes the frame to the very bytes that it was given. */
    double rate(String operation, String hex, double seconds) throws IOException, InterruptedException {
        return Double.parseDouble(run(folder.resolve("rates").toString(), operation, String.valueOf(seconds), hex));
    }

    private String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the benchmark needs asn1c and a C compiler, and got:\n" + output);
        }
        return output;
    }
}

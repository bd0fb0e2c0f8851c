package org.moveover.j2735;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.NullMarked;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints our rate beside asn1c's, as a Markdown table. Its arguments are a scratch folder, and frames in hex if any. */
@NullMarked
public final class Race {
    /** The best round counts, on both sides: whatever else runs on the machine can only slow one down. */
    private static final int ROUNDS = 20;

    private static final int ROUND_MILLISECONDS = 200;

    private Race() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Asn1c rival = Asn1c.buildIn(Path.of(args[0]));
        List<byte[]> frames = args.length == 1
                ? Workloads.all()
                : Arrays.stream(args).skip(1).map(HexFormat.of()::parseHex).toList();
        System.out.println("| Message | Octets | Operation | MoveOver, a second | asn1c, a second | Times as fast |");
        System.out.println("|---|--:|---|--:|--:|--:|");
        for (byte[] frame : frames) {
            for (String operation : List.of("decode", "encode")) {
                String hex = HexFormat.of().formatHex(frame);
                double ours = bestOfOurs(operation, hex);
                double theirs = best(rival, operation, hex);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %s | %,.0f | %,.0f | %.1f |%n",
                        J2735.decode(frame).value().getClass().getSimpleName(),
                        frame.length,
                        operation,
                        ours,
                        theirs,
                        ours / theirs);
            }
        }
    }

    private static double bestOfOurs(String operation, String hex) throws RunnerException {
        var options = new OptionsBuilder()
                .include(CodecBenchmark.class.getName() + "." + operation)
                .param("hex", hex)
                .warmupIterations(ROUNDS)
                .warmupTime(TimeValue.milliseconds(ROUND_MILLISECONDS))
                .measurementIterations(ROUNDS)
                .measurementTime(TimeValue.milliseconds(ROUND_MILLISECONDS))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMax();
    }

    private static double best(Asn1c rival, String operation, String hex) throws IOException, InterruptedException {
        double best = 0;
        for (int i = 0; i < ROUNDS; i++) {
            best = Math.max(best, rival.rate(operation, hex, ROUND_MILLISECONDS / 1000.0));
        }
        return best;
    }
}

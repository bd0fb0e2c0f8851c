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
    private static final int ROUNDS = 5;
    private static final int ROUND_MILLISECONDS = 500;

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
                double ours = medianOfOurs(operation, hex);
                double theirs = median(rival, operation, hex);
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

    private static double medianOfOurs(String operation, String hex) throws RunnerException {
        var options = new OptionsBuilder()
                .include(CodecBenchmark.class.getName() + "." + operation)
                .param("hex", hex)
                .warmupIterations(2 * ROUNDS)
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
                .getPercentile(50);
    }

    private static double median(Asn1c rival, String operation, String hex) throws IOException, InterruptedException {
        double[] rates = new double[ROUNDS];
        for (int i = 0; i < ROUNDS; i++) {
            rates[i] = rival.rate(operation, hex, ROUND_MILLISECONDS / 1000.0);
        }
        Arrays.sort(rates);
        return rates[ROUNDS / 2];
    }
}

package org.moveover.j2735;

import java.util.HexFormat;
import org.jspecify.annotations.NullMarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole frames through the public API. The serial collector makes the one thread pay for its own garbage. */
@NullMarked
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx64m"})
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CodecBenchmark {
    @Param("")
    public String hex;

    private byte[] bytes;
    private MessageFrame frame;

    /** Other messages go through first, so that the compiler cannot shape the shared code to one of them. */
    @Setup(Level.Trial)
    public void setUp() {
        bytes = HexFormat.of().parseHex(hex);
        frame = J2735.decode(bytes);
        for (byte[] other : Workloads.all()) {
            for (int i = 0; i < 5000; i++) {
                other = J2735.encode(J2735.decode(other));
            }
        }
    }

    @Benchmark
    public MessageFrame decode() {
        return J2735.decode(bytes);
    }

    @Benchmark
    public byte[] encode() {
        return J2735.encode(frame);
    }
}

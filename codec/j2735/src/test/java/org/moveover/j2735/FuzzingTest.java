package org.moveover.j2735;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.moveover.j2735.asn1.Octets;

/** Runs its seeds like any test. With {@code JAZZER_FUZZ=1} in the environment, Jazzer goes on from them. */
class FuzzingTest {
    static Stream<byte[]> seeds() {
        var values = new Values(6);
        Stream<byte[]> frames = Stream.generate(() -> (MessageFrame) values.any(Schema.FRAME))
                .filter(frame -> !(frame.value() instanceof OpaqueMessage))
                .limit(100)
                .flatMap(frame -> forms(J2735.encode(frame), J2735.toJer(frame), J2735.toXer(frame)));
        Stream<byte[]> of2009 = Stream.of(Samples.tim(), Samples.eva(), new AlaCarte(Octets.ofInt(1), Octets.ofInt(2)))
                .map(Message2009::of)
                .flatMap(message -> forms(message.encode(), message.toJer(), message.toXer()));
        Stream<byte[]> envelopes = Stream.of(
                        "038007001B0400050201", "03810040038007001B04000502014001200001869CF9B01FC6")
                .map(HexFormat.of()::parseHex);
        return Stream.of(frames, of2009, envelopes).flatMap(seeds -> seeds);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "10m")
    void anyInputIsRefusedOrCarried(byte[] input) {
        if (input != null) {
            AnyInput.bytes(input);
            AnyInput.text(new String(input, UTF_8));
        }
    }

    private static Stream<byte[]> forms(byte[] bytes, String jer, String xer) {
        return Stream.of(bytes, jer.getBytes(UTF_8), xer.getBytes(UTF_8));
    }
}

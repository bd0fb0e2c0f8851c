package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.camp.RoadsideSafetyMessage;
import org.moveover.j2735.testmessage.TestMessage;

class RoundTripTest {
    @Test
    void everyEndOfEveryConstraintSurvivesEveryEncoding() {
        var values = new Values(2735);

        List<Object> frames = values.ends(Schema.FRAME);

        assertThat(Schema.everyType()).hasSizeGreaterThan(900).allMatch(values.visited()::contains);
        frames.forEach(frame -> assertSurvives((MessageFrame) frame));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void randomFramesSurviveEveryEncoding(long seed) {
        var values = new Values(seed);

        for (int i = 0; i < 1000; i++) {
            assertSurvives((MessageFrame) values.any(Schema.FRAME));
        }
    }

    /** A length takes one octet, then two, and then comes in fragments of up to four times 16,384. */
    @ParameterizedTest
    @ValueSource(ints = {1, 127, 128, 16_383, 16_384, 16_385, 65_535, 65_536, 81_920, 200_000})
    void contentOfAnyLengthSurvivesAtAnOddBit(int length) {
        byte[] content = new byte[length];
        new Random(length).nextBytes(content);

        assertSurvives(MessageFrame.test(0, TestMessage.carrying(200, Octets.of(content))));
    }

    private static void assertSurvives(MessageFrame frame) {
        RsmLayout layout = frame.value() instanceof RoadsideSafetyMessage ? RsmLayout.CAMP_DRAFT : RsmLayout.PUBLISHED;

        assertThat(J2735.decode(J2735.encode(frame), layout)).isEqualTo(frame);
        assertThat(J2735.fromJer(J2735.toJer(frame))).isEqualTo(frame);
        assertThat(J2735.fromXer(J2735.toXer(frame))).isEqualTo(frame);
    }
}

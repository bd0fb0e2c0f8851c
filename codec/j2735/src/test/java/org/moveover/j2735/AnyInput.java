package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.moveover.j2735.camp.RoadsideSafetyMessage;

/**
 * What must hold for any input at all: it is refused with a {@link J2735Exception}, or it gives a value that every
 * encoding carries. Each method returns whether the input was accepted.
 */
final class AnyInput {
    private AnyInput() {}

    static boolean uper(byte[] bytes) {
        return refusedOrCarried(() -> J2735.decode(Envelope.payloadOf(bytes)));
    }

    static boolean text(String text) {
        return refusedOrCarried(() -> text.startsWith("<") ? J2735.fromXer(text) : J2735.fromJer(text));
    }

    private static boolean refusedOrCarried(Supplier<MessageFrame> reading) {
        MessageFrame frame;
        try {
            frame = reading.get();
        } catch (J2735Exception e) {
            assertThat(e.problem()).isNotBlank();
            return false;
        }
        byte[] bytes = J2735.encode(frame);
        String jer = J2735.toJer(frame);
        assertThat(J2735.toJer(J2735.fromJer(jer))).isEqualTo(jer);
        assertThat(J2735.toJer(J2735.fromXer(J2735.toXer(frame)))).isEqualTo(jer);
        RsmLayout layout = frame.value() instanceof RoadsideSafetyMessage ? RsmLayout.CAMP_DRAFT : RsmLayout.PUBLISHED;
        assertThat(J2735.encode(J2735.decode(bytes, layout))).isEqualTo(bytes);
        return true;
    }
}

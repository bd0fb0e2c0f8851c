package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Supplier;
import org.moveover.j2735.camp.RoadsideSafetyMessage;

/**
 * What must hold for any input at all: it is refused with a {@link J2735Exception}, or it gives a value that every
 * encoding carries. Each method returns whether the input was accepted.
 */
final class AnyInput {
    private AnyInput() {}

    static boolean bytes(byte[] bytes) {
        return Message2009.recognises(bytes)
                ? carried2009(() -> Message2009.decode(bytes))
                : carried(() -> J2735.decode(Envelope.payloadOf(bytes)));
    }

    static boolean text(String text) {
        boolean xml = text.startsWith("<");
        return text.contains("msgID")
                ? carried2009(() -> xml ? Message2009.fromXer(text) : Message2009.fromJer(text))
                : carried(() -> xml ? J2735.fromXer(text) : J2735.fromJer(text));
    }

    private static boolean carried(Supplier<MessageFrame> reading) {
        Optional<MessageFrame> read = unlessRefused(reading);
        read.ifPresent(frame -> {
            byte[] bytes = J2735.encode(frame);
            String jer = J2735.toJer(frame);
            assertThat(J2735.toJer(J2735.fromJer(jer))).isEqualTo(jer);
            assertThat(J2735.toJer(J2735.fromXer(J2735.toXer(frame)))).isEqualTo(jer);
            RsmLayout layout =
                    frame.value() instanceof RoadsideSafetyMessage ? RsmLayout.CAMP_DRAFT : RsmLayout.PUBLISHED;
            // Octets that text gave for a known id are sent as they are, and need not be a message.
            unlessRefused(() -> J2735.decode(bytes, layout))
                    .ifPresentOrElse(
                            again -> assertThat(J2735.decode(J2735.encode(again), layout))
                                    .isEqualTo(again),
                            () -> assertThat(jer).containsPattern("(?i)value\":\"[0-9A-F]"));
        });
        return read.isPresent();
    }

    private static boolean carried2009(Supplier<Message2009> reading) {
        Optional<Message2009> read = unlessRefused(reading);
        read.ifPresent(message -> {
            String jer = message.toJer();
            assertThat(Message2009.fromJer(jer).toJer()).isEqualTo(jer);
            assertThat(Message2009.fromXer(message.toXer()).toJer()).isEqualTo(jer);
            unlessRefused(() -> Message2009.of(message.message()))
                    .ifPresent(again -> assertThat(again.message()).hasSameClassAs(message.message()));
        });
        return read.isPresent();
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (J2735Exception e) {
            assertThat(e.problem()).isNotBlank();
            return Optional.empty();
        }
    }
}

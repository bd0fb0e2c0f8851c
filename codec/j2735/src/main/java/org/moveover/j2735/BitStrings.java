package org.moveover.j2735;

import org.moveover.j2735.asn1.Flags;

/** Goes between {@link Flags}, which leave a usual length unsaid, and the encodings, which state every length. */
final class BitStrings {
    private BitStrings() {}

    static <E extends Enum<E>> Flags<E> flags(long bits, int length, int declaredSize) {
        return new Flags<>(bits, length == usualLength(bits, declaredSize) ? Flags.USUAL_LENGTH : length);
    }

    static int length(Flags<?> flags, int declaredSize) {
        return flags.length() == Flags.USUAL_LENGTH ? usualLength(flags.bits(), declaredSize) : flags.length();
    }

    private static int usualLength(long bits, int declaredSize) {
        return Math.max(declaredSize, Long.SIZE - Long.numberOfTrailingZeros(bits));
    }
}

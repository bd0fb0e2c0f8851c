package org.moveover.j2735.asn1;

import java.util.BitSet;

/**
 * A set of the bits that the enum {@code E} names. Bits without a name are kept too.
 *
 * @param bits the bits in wire order, starting from the highest bit of the number
 * @param length how many bits the sender sent, or {@link #USUAL_LENGTH}
 */
public record Flags<E extends Enum<E>>(long bits, int length) {
    /** The declared size of the bit string, or as many bits more as it takes to reach the last that is set. */
    public static final int USUAL_LENGTH = -1;

    public Flags {
        if (length != USUAL_LENGTH && (length > Long.SIZE || length < Long.SIZE - Long.numberOfTrailingZeros(bits))) {
            throw new IllegalArgumentException("a length of " + length + " does not fit these bits");
        }
    }

    @SafeVarargs
    public static <E extends Enum<E>> Flags<E> of(E... flags) {
        long bits = 0;
        for (E flag : flags) {
            bits |= bit(flag);
        }
        return new Flags<>(bits, USUAL_LENGTH);
    }

    public boolean has(E flag) {
        return (bits & bit(flag)) != 0;
    }

    public Flags<E> with(E flag) {
        return new Flags<>(bits | bit(flag), USUAL_LENGTH);
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the declaration of the wire order.
    private static long bit(Enum<?> flag) {
        return Long.MIN_VALUE >>> flag.ordinal();
    }

    /** The places of the bits that are set, such as {@code {0, 3}}. */
    @Override
    public String toString() {
        return BitSet.valueOf(new long[] {Long.reverse(bits)}).toString();
    }
}

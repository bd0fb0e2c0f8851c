package org.moveover.j2735;

import static org.moveover.j2735.UperReader.FRAGMENT;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Function;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** Writes the primitives of unaligned PER (X.691), and refuses a value that breaks its constraint. */
@SuppressWarnings("EnumOrdinal") // The order of the constants is the declaration of their indexes.
final class UperWriter extends BitWriter {
    private static final int CHARACTERS_AT_ONCE = 9;

    void integer(long value, long min, long max, int width) {
        if (value < min || value > max) {
            throw outside("", value, min, max);
        }
        bits(value - min, width);
    }

    void extensibleInteger(long value, long min, long max, int width) {
        if (value >= min && value <= max) {
            bits(value - min, width + 1);
        } else {
            bit(true);
            contents(BigInteger.valueOf(value).toByteArray());
        }
    }

    void size(int size, int min, int max, int width) {
        if (size < min || size > max) {
            throw outside("a size of ", size, min, max);
        }
        bits(size - min, width);
    }

    void extensibleSize(int size, int min, int max, int width) {
        if (size >= min && size <= max) {
            bits(size - min, width + 1);
        } else {
            bit(true);
            length(size);
        }
    }

    void enumerated(Enum<?> value, int width) {
        bits(value.ordinal(), width);
    }

    void extensibleEnumerated(Extensible<?> value, int width) {
        if (value instanceof Extensible.Unknown<?> unknown) {
            bit(true);
            smallNumber(unknown.index());
        } else {
            enumerated((Enum<?>) value, width + 1);
        }
    }

    void bitString(int bits, int size) {
        integer(bits, 0, (1L << size) - 1, size);
    }

    void flags(Flags<?> value, int size) {
        int length = BitStrings.length(value, size);
        if (length != size) {
            throw outside("a size of ", length, size, size);
        }
        bits(value.bits() >>> -size, size);
    }

    void extensibleFlags(Flags<?> value, int size) {
        int length = BitStrings.length(value, size);
        if (length == size) {
            bits(value.bits() >>> -size, size + 1);
            return;
        }
        bit(true);
        length(length);
        for (int i = 0; i < length; i++) {
            bit(value.bits() << i < 0);
        }
    }

    void text(String value, int min, int max, int width) {
        size(value.length(), min, max, width);
        for (int from = 0; from < value.length(); from += CHARACTERS_AT_ONCE) {
            int to = Math.min(from + CHARACTERS_AT_ONCE, value.length());
            long packed = 0;
            for (int i = from; i < to; i++) {
                char character = value.charAt(i);
                if (character > 0x7F) {
                    throw notAscii(value.codePointAt(i));
                }
                packed = packed << 7 | character;
            }
            bits(packed, (to - from) * 7);
        }
    }

    private J2735Exception notAscii(int character) {
        return failure(String.format(Locale.ROOT, "U+%04X is not ASCII", character));
    }

    void octets(Octets value, int min, int max, int width) {
        size(value.length(), min, max, width);
        opaque(value);
    }

    void opaque(Octets value) {
        for (int i = 0; i < value.length(); i++) {
            bits(value.get(i), Byte.SIZE);
        }
    }

    void real(double value) {
        contents(Reals.encode(value));
    }

    void objectIdentifier(String value) {
        contents(value, ObjectIdentifiers::encode);
    }

    void relativeObjectIdentifier(String value) {
        contents(value, ObjectIdentifiers::encodeRelative);
    }

    private void contents(String value, Function<String, byte[]> encoder) {
        try {
            contents(encoder.apply(value));
        } catch (J2735Exception e) {
            throw failure(e.problem());
        }
    }

    private void contents(byte[] contents) {
        length(contents.length);
        bytes(contents, 0, contents.length);
    }

    void unknownAlternative(UnknownAlternative value) {
        bit(true);
        smallNumber(value.index());
        open(value.encoding());
    }

    private void smallNumber(int value) {
        if (value < 0 || value >= 1 << 24) {
            throw outside("index ", value, 0, (1 << 24) - 1);
        } else if (value < 64) {
            bits(value, 7);
        } else {
            int octets = (Integer.SIZE - Integer.numberOfLeadingZeros(value) + 7) / Byte.SIZE;
            bit(true);
            length(octets);
            bits(value, octets * Byte.SIZE);
        }
    }

    void length(int length) {
        if (length >= FRAGMENT) {
            throw outside("a size of ", length, 0, FRAGMENT - 1);
        } else if (length < 0x80) {
            bits(length, 8);
        } else {
            bits(0x8000 | length, 16);
        }
    }

    void open(Octets content) {
        int start = beginOpen();
        opaque(content);
        endOpen(start);
    }

    /** Leaves a byte for the length of an open type, whose content is then written in place. */
    int beginOpen() {
        bits(0, Byte.SIZE);
        return position();
    }

    void endOpen(int start) {
        bits(0, (start - position()) & 7);
        int octets = (position() - start) / Byte.SIZE;
        if (octets == 0) {
            throw failure("the content is empty");
        } else if (octets < 0x80) {
            fillIn(start - Byte.SIZE, octets, 8);
        } else if (octets < FRAGMENT) {
            insertByte(start);
            fillIn(start - Byte.SIZE, 0x8000 | octets, 16);
        } else {
            writeFragments(retract(start - Byte.SIZE));
        }
    }

    /** The content starts with the byte that was left for the length. */
    private void writeFragments(byte[] content) {
        int from = 1;
        while (content.length - from >= FRAGMENT) {
            int units = Math.min(4, (content.length - from) / FRAGMENT);
            bits(0xC0 | units, Byte.SIZE);
            bytes(content, from, from + units * FRAGMENT);
            from += units * FRAGMENT;
        }
        length(content.length - from);
        bytes(content, from, content.length);
    }

    private J2735Exception outside(String what, long value, long min, long max) {
        return failure(what + value + " is outside " + min + ".." + max);
    }
}

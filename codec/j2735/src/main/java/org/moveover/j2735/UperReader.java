package org.moveover.j2735;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;

/** Reads the primitives of unaligned PER (X.691). The generated code calls it with each type's bounds as constants. */
final class UperReader extends BitReader {
    /** The unit in which long content is cut into fragments. */
    static final int FRAGMENT = 16_384;

    /** Far above any radio's packet, and low enough that no count of bits overflows. */
    static final int MAX_OCTETS = 1 << 24;

    private final RsmLayout layout;
    private final int start;

    UperReader(byte[] bytes, RsmLayout layout) {
        this(padded(withinReason(bytes)), 0, bytes.length * Byte.SIZE, layout);
    }

    private UperReader(byte[] buffer, int start, int limit, RsmLayout layout) {
        super(buffer, start, limit);
        this.start = start;
        this.layout = layout;
    }

    private static byte[] withinReason(byte[] bytes) {
        if (bytes.length > MAX_OCTETS) {
            throw new J2735Exception("", 0, bytes.length + " octets are too many for a message");
        }
        return bytes;
    }

    long integer(long min, long max, int width) {
        long value = bits(width) + min;
        if (value > max) {
            throw outside("", value, min, max, width);
        }
        return value;
    }

    long extensibleInteger(long min, long max, int width) {
        if (!bit()) {
            return integer(min, max, width);
        }
        int octets = length();
        if (octets < 1 || octets > Integer.BYTES) {
            throw failure(Byte.SIZE, "an integer of " + octets + " octets is not supported");
        }
        return new BigInteger(bytes(octets)).longValue();
    }

    int size(int min, int max, int width) {
        int size = (int) bits(width) + min;
        if (size > max) {
            throw outside("a size of ", size, min, max, width);
        }
        return size;
    }

    int extensibleSize(int min, int max, int width) {
        int size = bit() ? length() : size(min, max, width);
        require(size);
        return size;
    }

    int index(int count, int width) {
        int index = (int) bits(width);
        if (index >= count) {
            throw outside("index ", index, 0, count - 1, width);
        }
        return index;
    }

    <E> E enumerated(E[] constants, int width) {
        return constants[index(constants.length, width)];
    }

    <E extends Enum<E> & Extensible<E>> Extensible<E> extensibleEnumerated(E[] constants, int width) {
        return bit() ? new Extensible.Unknown<>(smallNumber()) : enumerated(constants, width);
    }

    int bitString(int size) {
        return (int) bits(size);
    }

    <E extends Enum<E>> Flags<E> flags(int size) {
        return new Flags<>(bits(size) << -size, Flags.USUAL_LENGTH);
    }

    <E extends Enum<E>> Flags<E> extensibleFlags(int size) {
        if (!bit()) {
            return flags(size);
        }
        int length = length();
        if (length > Long.SIZE) {
            throw failure(Byte.SIZE, "a string of " + length + " flags is not supported");
        }
        long bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= bit() ? Long.MIN_VALUE >>> i : 0;
        }
        return BitStrings.flags(bits, length, size);
    }

    String text(int min, int max, int width) {
        int length = size(min, max, width);
        require(length * 7);
        byte[] ascii = new byte[length];
        for (int i = 0; i < length; i++) {
            ascii[i] = (byte) bits(7);
        }
        return new String(ascii, StandardCharsets.ISO_8859_1);
    }

    Octets octets(int min, int max, int width) {
        return Octets.of(bytes(size(min, max, width)));
    }

    double real() {
        return contents(Reals::decode);
    }

    String objectIdentifier() {
        return contents(ObjectIdentifiers::decode);
    }

    String relativeObjectIdentifier() {
        return contents(ObjectIdentifiers::decodeRelative);
    }

    /** A value that PER sends as a length and the contents octets of DER. */
    private <T> T contents(Function<byte[], T> decoder) {
        byte[] contents = bytes(length());
        try {
            return decoder.apply(contents);
        } catch (J2735Exception e) {
            throw failure(contents.length * Byte.SIZE, e.problem());
        }
    }

    /** The "normally small" number that gives an addition's place. */
    int smallNumber() {
        if (!bit()) {
            return (int) bits(6);
        }
        int octets = length();
        if (octets < 1 || octets > 3) {
            throw failure(Byte.SIZE, "an index of " + octets + " octets is not supported");
        }
        return (int) bits(octets * Byte.SIZE);
    }

    /** A length that has no declared bounds, and is short of a fragment. */
    int length() {
        int first = (int) bits(Byte.SIZE);
        if (first >= 0xC0) {
            throw failure(Byte.SIZE, "a length of " + FRAGMENT + " or more is not supported here");
        }
        return first < 0x80 ? first : (first & 0x3F) << 8 | (int) bits(Byte.SIZE);
    }

    /** Steps over an open type, and returns a reader of its content. */
    UperReader open() {
        if (atFragment()) {
            return reassembled();
        }
        int size = length() * Byte.SIZE;
        if (size == 0) {
            throw failure(Byte.SIZE, "the content is empty");
        }
        require(size);
        position += size;
        return new UperReader(buffer, position - size, position, layout);
    }

    private boolean atFragment() {
        boolean fragment = bits(2) == 3;
        position -= 2;
        return fragment;
    }

    /** Faults in such content are counted from its own first bit. */
    private UperReader reassembled() {
        var content = new ByteArrayOutputStream();
        while (atFragment()) {
            int units = (int) bits(Byte.SIZE) & 0x3F;
            if (units < 1 || units > 4) {
                throw outside("a fragment's size of ", units, 1, 4, Byte.SIZE);
            }
            content.writeBytes(bytes(units * FRAGMENT));
        }
        content.writeBytes(bytes(length()));
        return new UperReader(content.toByteArray(), layout);
    }

    /** All the content of an open type, unread. */
    Octets opaque() {
        return Octets.of(bytes((limit - position) / Byte.SIZE));
    }

    /** Passes the value on, if no more than padding follows it. */
    <T> T finish(T value) {
        if (limit - position >= Byte.SIZE) {
            throw failure(0, (limit - position) / Byte.SIZE + " octets are left over");
        }
        return value;
    }

    /** Reads content that may be of either of two types, as the first that accounts for all of it. */
    <T> T either(
            Class<?> firstType, Function<UperReader, T> first, Class<?> secondType, Function<UperReader, T> second) {
        if (!layout.allows(firstType) || !layout.allows(secondType)) {
            return finish((layout.allows(firstType) ? first : second).apply(this));
        }
        try {
            return finishStrictly(first.apply(this));
        } catch (J2735Exception firstFailure) {
            try {
                position = start;
                return finishStrictly(second.apply(this));
            } catch (J2735Exception secondFailure) {
                throw firstFailure.orIfFurther(secondFailure);
            }
        }
    }

    private <T> T finishStrictly(T value) {
        T finished = finish(value);
        int padding = limit - position;
        if (bits(padding) != 0) {
            throw failure(padding, "the padding is not zero");
        }
        return finished;
    }

    private J2735Exception outside(String what, long value, long min, long max, int width) {
        return failure(width, what + value + " is outside " + min + ".." + max);
    }
}

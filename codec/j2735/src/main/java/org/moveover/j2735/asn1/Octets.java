package org.moveover.j2735.asn1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes. */
public final class Octets implements OpenValue {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final byte[] bytes;

    private Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Octets of(byte[] bytes) {
        return new Octets(bytes.clone());
    }

    /** Reads pairs of hex digits, and throws {@link IllegalArgumentException} at anything else. */
    public static Octets fromHex(String hex) {
        return new Octets(HEX.parseHex(hex));
    }

    /** Four octets, the highest first: the form of a temporary id. */
    public static Octets ofInt(int value) {
        return new Octets(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    public int length() {
        return bytes.length;
    }

    /** The octet at an index, from 0 to 255. */
    public int get(int index) {
        return bytes[index] & 0xFF;
    }

    /** The last four octets, or all if there are fewer, as one number. */
    public int toInt() {
        int value = 0;
        for (byte octet : bytes) {
            value = value << 8 | (octet & 0xFF);
        }
        return value;
    }

    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** Hex digits in upper case. */
    public String toHex() {
        return HEX.formatHex(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Octets that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return toHex();
    }
}

package org.moveover.j2735;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The contents octets of a REAL (X.690, 8.5). All forms are read; the canonical binary one is written. */
final class Reals {
    private static final List<Double> SPECIAL =
            List.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN, -0.0);
    private static final int BINARY = 0x80;
    private static final int NEGATIVE = 0x40;
    private static final int FIRST_SPECIAL = 0x40;
    private static final int MAX_OCTETS = 64;

    private Reals() {}

    static byte[] encode(double value) {
        if (SPECIAL.contains(value)) {
            return new byte[] {(byte) (FIRST_SPECIAL + SPECIAL.indexOf(value))};
        } else if (value == 0) {
            return new byte[0];
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long mantissa = (long) Math.scalb(Math.abs(value), -exponent);
        int zeros = Long.numberOfTrailingZeros(mantissa);
        byte[] exponentOctets = BigInteger.valueOf((long) exponent + zeros).toByteArray();
        byte[] mantissaOctets = BigInteger.valueOf(mantissa >> zeros).toByteArray();
        int signOctets = mantissaOctets[0] == 0 ? 1 : 0;
        var contents = new ByteArrayOutputStream();
        contents.write(BINARY | (value < 0 ? NEGATIVE : 0) | (exponentOctets.length - 1));
        contents.writeBytes(exponentOctets);
        contents.write(mantissaOctets, signOctets, mantissaOctets.length - signOctets);
        return contents.toByteArray();
    }

    static double decode(byte[] contents) {
        if (contents.length == 0) {
            return 0;
        } else if (contents.length > MAX_OCTETS) {
            throw malformed();
        } else if ((contents[0] & BINARY) != 0) {
            return binary(contents);
        } else if (contents[0] < FIRST_SPECIAL) {
            return decimal(new String(contents, 1, contents.length - 1, StandardCharsets.US_ASCII));
        } else if (contents.length == 1 && contents[0] - FIRST_SPECIAL < SPECIAL.size()) {
            return SPECIAL.get(contents[0] - FIRST_SPECIAL);
        }
        throw malformed();
    }

    private static double binary(byte[] contents) {
        int base = contents[0] >> 4 & 3;
        int exponentOctets = (contents[0] & 3) + 1;
        if (base == 3 || exponentOctets == 4 || contents.length < exponentOctets + 2) {
            throw malformed();
        }
        int bitsPerDigit = base == 0 ? 1 : base + 2;
        int exponent = new BigInteger(contents, 1, exponentOctets).intValue() * bitsPerDigit + (contents[0] >> 2 & 3);
        double mantissa =
                new BigInteger(1, contents, 1 + exponentOctets, contents.length - 1 - exponentOctets).doubleValue();
        return Math.scalb((contents[0] & NEGATIVE) == 0 ? mantissa : -mantissa, exponent);
    }

    static double decimal(String text) {
        try {
            if (text.length() <= MAX_OCTETS) {
                return Double.parseDouble(new BigDecimal(text.strip().replace(',', '.')).toString());
            }
            throw malformed();
        } catch (NumberFormatException e) {
            throw malformed();
        }
    }

    private static J2735Exception malformed() {
        return new J2735Exception("is not a real number");
    }
}

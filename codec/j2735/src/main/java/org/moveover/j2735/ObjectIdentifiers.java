package org.moveover.j2735;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The contents octets of an object identifier (X.690, 8.19 and 8.20): each arc in base 128. */
final class ObjectIdentifiers {
    private static final int MAX_OCTETS = 127;
    private static final Pattern DOTTED = Pattern.compile("\\d++(?:\\.\\d++)*+");
    private static final BigInteger FORTY = BigInteger.valueOf(40);

    private ObjectIdentifiers() {}

    /** The first two arcs share one number: forty times the first, plus the second. */
    static byte[] encode(String dotted) {
        List<BigInteger> arcs = arcs(dotted);
        int order = arcs.getFirst().compareTo(BigInteger.TWO);
        if (arcs.size() < 2 || order > 0 || (order < 0 && arcs.get(1).compareTo(FORTY) >= 0)) {
            throw malformed();
        }
        BigInteger first = arcs.removeFirst();
        arcs.set(0, first.multiply(FORTY).add(arcs.getFirst()));
        return octets(arcs);
    }

    static byte[] encodeRelative(String dotted) {
        return octets(arcs(dotted));
    }

    static String decode(byte[] contents) {
        List<BigInteger> arcs = arcs(contents);
        BigInteger first = arcs.getFirst().divide(FORTY).min(BigInteger.TWO);
        arcs.set(0, arcs.getFirst().subtract(first.multiply(FORTY)));
        arcs.addFirst(first);
        return dotted(arcs);
    }

    static String decodeRelative(byte[] contents) {
        return dotted(arcs(contents));
    }

    private static List<BigInteger> arcs(String dotted) {
        if (dotted.length() > 5 * MAX_OCTETS || !DOTTED.matcher(dotted).matches()) {
            throw malformed();
        }
        return Arrays.stream(dotted.split("\\.")).map(BigInteger::new).collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<BigInteger> arcs(byte[] contents) {
        if (contents.length == 0 || contents.length > MAX_OCTETS || contents[contents.length - 1] < 0) {
            throw malformed();
        }
        var arcs = new ArrayList<BigInteger>();
        BigInteger arc = BigInteger.ZERO;
        for (byte octet : contents) {
            arc = arc.shiftLeft(7).or(BigInteger.valueOf(octet & 0x7F));
            if (octet >= 0) {
                arcs.add(arc);
                arc = BigInteger.ZERO;
            }
        }
        return arcs;
    }

    private static byte[] octets(List<BigInteger> arcs) {
        var contents = new ByteArrayOutputStream();
        for (BigInteger arc : arcs) {
            for (int shift = Math.max(0, arc.bitLength() - 1) / 7 * 7; shift >= 0; shift -= 7) {
                contents.write((arc.shiftRight(shift).intValue() & 0x7F) | (shift > 0 ? 0x80 : 0));
            }
        }
        if (contents.size() > MAX_OCTETS) {
            throw malformed();
        }
        return contents.toByteArray();
    }

    private static String dotted(List<BigInteger> arcs) {
        return arcs.stream().map(BigInteger::toString).collect(joining("."));
    }

    private static J2735Exception malformed() {
        return new J2735Exception("is not an object identifier of at most " + MAX_OCTETS + " octets");
    }
}

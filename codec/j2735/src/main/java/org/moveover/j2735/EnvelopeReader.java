package org.moveover.j2735;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.moveover.j2735.asn1.Octets;

/**
 * Reads IEEE 1609.2 data in OER (X.696), as far as the generation time. Bouncy Castle reads all of it, but would
 * put megabytes of cryptography on a device for the sake of six fields.
 */
final class EnvelopeReader {
    private static final int VERSION = 3;
    private static final int UNSECURED = 0x80;
    private static final int SIGNED = 0x81;
    private static final int ENCRYPTED = 0x82;
    private static final int CERTIFICATE_REQUEST = 0x83;

    /** The bits in front of a sequence: it has additions, its first optional field is there, and its second. */
    private static final int EXTENDED = 0x80;

    private static final int FIRST = 0x40;
    private static final int SECOND = 0x20;

    private static final int SHA_256 = 0x80;
    private static final int SHA_256_OCTETS = 32;

    /** Its clock counts from here, leap seconds included. */
    private static final Instant EPOCH = Instant.parse("2004-01-01T00:00:00Z");

    private static final List<Instant> AFTER_LEAP_SECONDS = Stream.of(
                    "2006-01", "2009-01", "2012-07", "2015-07", "2017-01")
            .map(month -> Instant.parse(month + "-01T00:00:00Z"))
            .toList();

    private final byte[] bytes;
    private int position;

    EnvelopeReader(byte[] bytes) {
        this.bytes = bytes;
    }

    static boolean recognises(byte[] bytes) {
        int content = bytes.length < 2 ? 0 : bytes[1] & 0xFF;
        return content >= UNSECURED && content <= CERTIFICATE_REQUEST && bytes[0] == VERSION;
    }

    Envelope envelope() {
        if (content("") == SIGNED) {
            return signed("content.signedData");
        }
        Octets payload = unsecured("content");
        if (position < bytes.length) {
            throw failure("content", 0, bytes.length - position + " octets are left over");
        }
        return new Envelope(payload, OptionalLong.empty(), Optional.empty());
    }

    /** Reads the version, and returns the kind of content: unsecured or signed. */
    private int content(String prefix) {
        int version = octet(prefix + "protocolVersion");
        if (version != VERSION) {
            throw failure(prefix + "protocolVersion", 1, "is " + version + ", not " + VERSION);
        }
        int kind = octet(prefix + "content");
        if (kind != UNSECURED && kind != SIGNED) {
            String problem = kind == ENCRYPTED ? "is encrypted" : "is neither unsecured nor signed data";
            throw failure(prefix + "content", 1, problem);
        }
        return kind;
    }

    private Octets unsecured(String content) {
        String path = content + ".unsecuredData";
        int start = skip(path, length(path));
        return Octets.of(Arrays.copyOfRange(bytes, start, position));
    }

    private Envelope signed(String path) {
        skip(path + ".hashId", 1);
        Octets payload = signedPayload(path + ".tbsData.payload");
        String header = path + ".tbsData.headerInfo";
        int present = octet(header);
        long psid = number(header + ".psid", length(header + ".psid"));
        Optional<Instant> generated = (present & FIRST) == 0
                ? Optional.empty()
                : Optional.of(utc(number(header + ".generationTime", Long.BYTES)));
        return new Envelope(payload, OptionalLong.of(psid), generated);
    }

    private Octets signedPayload(String path) {
        int present = octet(path);
        if ((present & FIRST) == 0) {
            throw failure(path, 1, "holds no message: only a hash is signed");
        }
        if (content(path + ".data.") == SIGNED) {
            throw failure(path + ".data.content", 1, "is signed a second time, which is not supported");
        }
        Octets payload = unsecured(path + ".data.content");
        if ((present & SECOND) != 0) {
            String hash = path + ".extDataHash";
            skip(hash, octet(hash) == SHA_256 ? SHA_256_OCTETS : length(hash));
        }
        if ((present & EXTENDED) != 0) {
            skipAdditions(path);
        }
        return payload;
    }

    /** A bit string that says which are there, after an octet that counts its unused bits; then each with a length. */
    private void skipAdditions(String path) {
        int start = skip(path, length(path));
        int end = position;
        for (int i = start + 1; i < end; i++) {
            for (int left = Integer.bitCount(bytes[i] & 0xFF); left > 0; left--) {
                skip(path, length(path));
            }
        }
    }

    private static Instant utc(long microseconds) {
        Instant time = EPOCH.plus(microseconds, ChronoUnit.MICROS);
        for (Instant afterLeap : AFTER_LEAP_SECONDS) {
            time = time.isBefore(afterLeap) ? time : time.minusSeconds(1);
        }
        return time;
    }

    private long length(String path) {
        int first = octet(path);
        return first < 0x80 ? first : number(path, first & 0x7F);
    }

    private long number(String path, long octets) {
        if (octets < 1 || octets > Long.BYTES) {
            throw failure(path, 1, "a number of " + octets + " octets is not supported");
        }
        long value = 0;
        for (int i = skip(path, octets); i < position; i++) {
            value = value << Byte.SIZE | (bytes[i] & 0xFF);
        }
        if (value < 0) {
            throw failure(path, Long.BYTES, "is far too large");
        }
        return value;
    }

    private int octet(String path) {
        return bytes[skip(path, 1)] & 0xFF;
    }

    /** Returns where the skipped octets begin. */
    private int skip(String path, long count) {
        int start = position;
        if (count > bytes.length - start) {
            throw failure(
                    path, 0, "cut short: needs " + count + " octets, and " + (bytes.length - start) + " are left");
        }
        position += (int) count;
        return start;
    }

    private J2735Exception failure(String path, int octetsBack, String problem) {
        return new J2735Exception("envelope." + path, (long) (position - octetsBack) * Byte.SIZE, problem);
    }
}

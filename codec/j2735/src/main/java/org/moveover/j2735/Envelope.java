package org.moveover.j2735;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.moveover.j2735.asn1.Octets;

/**
 * The IEEE 1609.2 structure in which a radio sends a message. It is opened, and its signature is <b>not</b> checked:
 * that is the job of the radio, which holds the certificates.
 *
 * @param psid the application that the sender signed for, such as 0x83 for traveler information
 * @param generationTime when it was signed, in UTC
 */
public record Envelope(Octets payload, OptionalLong psid, Optional<Instant> generationTime) {
    /** Whether the bytes begin as an envelope does. As a bare frame they would have an id that no message has. */
    public static boolean wraps(byte[] bytes) {
        return EnvelopeReader.recognises(bytes);
    }

    /** Opens unsecured or signed data, and throws a {@link J2735Exception} at anything else. */
    public static Envelope open(byte[] bytes) {
        return new EnvelopeReader(bytes).envelope();
    }

    /** The message, whether or not it came in an envelope. */
    public static byte[] payloadOf(byte[] bytes) {
        return wraps(bytes) ? open(bytes).payload().toByteArray() : bytes;
    }

    public boolean isSigned() {
        return psid.isPresent();
    }
}

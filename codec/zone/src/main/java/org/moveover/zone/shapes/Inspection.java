package org.moveover.zone.shapes;

import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.j2735.Envelope;
import org.moveover.j2735.J2735;
import org.moveover.j2735.J2735Exception;
import org.moveover.j2735.Message2009;
import org.moveover.j2735.MessageFrame;
import org.moveover.j2735.OpaqueMessage;
import org.moveover.j2735.RsmLayout;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.Message;
import org.moveover.zone.BadInputException;
import tools.jackson.databind.node.ObjectNode;

/** One message of any edition, given as hex, bare or in an IEEE 1609.2 envelope: its fields and its shapes. */
public final class Inspection {
    /** What dumps and logs put around hex digits: spaces, colons, commas, quotes and {@code 0x}. */
    private static final Pattern DECORATION = Pattern.compile("[\\h\\v:,\"'\\uFEFF]++|\\b0[xX]");

    private static final Pattern NOT_HEX = Pattern.compile("\\P{XDigit}");

    private final Optional<Envelope> envelope;
    private final Message message;
    private final Supplier<String> jer;
    private final Supplier<String> xer;

    private Inspection(Optional<Envelope> envelope, MessageFrame frame) {
        this(envelope, frame.value(), () -> J2735.toJer(frame), () -> J2735.toXer(frame));
    }

    private Inspection(Optional<Envelope> envelope, Message2009 old) {
        this(envelope, translated(old), old::toJer, old::toXer);
    }

    private Inspection(Optional<Envelope> envelope, Message message, Supplier<String> jer, Supplier<String> xer) {
        this.envelope = envelope;
        this.message = message;
        this.jer = jer;
        this.xer = xer;
    }

    /** Reads the message, or throws a {@link BadInputException} that names the field and the bit. */
    public static Inspection of(String hex) {
        return of(hex, RsmLayout.DETECT);
    }

    public static Inspection of(String hex, RsmLayout layout) {
        byte[] bytes = bytesOf(hex);
        try {
            Optional<Envelope> envelope = Envelope.wraps(bytes) ? Optional.of(Envelope.open(bytes)) : Optional.empty();
            byte[] payload =
                    envelope.map(opened -> opened.payload().toByteArray()).orElse(bytes);
            return Message2009.recognises(payload)
                    ? new Inspection(envelope, Message2009.decode(payload))
                    : new Inspection(envelope, J2735.decode(payload, layout));
        } catch (J2735Exception e) {
            throw new BadInputException(e.getMessage(), e);
        }
    }

    /** In today's model. A message of 2009 that cannot be said in it is an {@link OpaqueMessage}. */
    public Message message() {
        return message;
    }

    public Optional<Envelope> envelope() {
        return envelope;
    }

    public String jer() {
        return jer.get();
    }

    public String xer() {
        return xer.get();
    }

    /**
     * A FeatureCollection of points, lines and polygons, empty if the message has no geometry. Each feature has a
     * {@code role}: region, lane, position, path-history, reference-point or sign. It may have a {@code label} in
     * words, and a {@code width} or {@code radius} in metres.
     */
    public ObjectNode geoJson() {
        return MessageShapes.geoJson(message);
    }

    private static Message translated(Message2009 old) {
        try {
            return old.message();
        } catch (J2735Exception e) {
            return new OpaqueMessage(Octets.of(old.encode()));
        }
    }

    private static byte[] bytesOf(String hex) {
        String digits = DECORATION.matcher(hex).replaceAll("");
        Matcher stray = NOT_HEX.matcher(digits);
        if (stray.find()) {
            throw new BadInputException("not hex: it has \"" + stray.group() + "\" after " + stray.start() + " digits");
        } else if (digits.isEmpty()) {
            throw new BadInputException("not hex: it is empty");
        } else if (digits.length() % 2 != 0) {
            throw new BadInputException("not hex: it has an odd number of digits, " + digits.length());
        }
        return HexFormat.of().parseHex(digits);
    }
}

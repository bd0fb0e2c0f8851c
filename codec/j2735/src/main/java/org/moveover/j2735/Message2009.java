package org.moveover.j2735;

import com.beanit.asn1bean.ber.ReverseByteArrayOutputStream;
import com.beanit.asn1bean.ber.types.BerType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.der.Acm;
import org.moveover.j2735.der.Eva;
import org.moveover.j2735.der.Rsa;
import org.moveover.j2735.der.Tim;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.rsa.RoadSideAlert;
import org.moveover.j2735.tim.TravelerInformation;

/**
 * A TIM, EVA, RSA or à la carte message in the edition of 2009, which has DER for its bytes and no frame.
 *
 * <p>Real senders break that edition's constraints, so they are not enforced on what is read. Whatever else is wrong
 * is reported as a {@link J2735Exception}.
 */
public final class Message2009 {
    private final Kind2009 kind;
    private final BerType bean;
    private final byte[] der;

    private Message2009(byte[] der) {
        this.der = der;
        kind = DerCheck.check(der);
        bean = kind.newBean();
        try {
            bean.decode(new ByteArrayInputStream(der));
        } catch (IOException e) {
            throw new J2735Exception("", 0, "not DER: " + e.getMessage());
        }
    }

    /** Whether the bytes begin as such a message does. As a frame they would have an id that no message has. */
    public static boolean recognises(byte[] bytes) {
        return DerCheck.recognises(bytes);
    }

    public static Message2009 decode(byte[] der) {
        return new Message2009(der.clone());
    }

    /**
     * Says a message of today in the terms of 2009, leaving out what 2009 lacks. A TIM's count, time stamp and region
     * names go into a local extension. Its paths are rounded to 0.1 m, and each must fit a square of 6.5 km.
     */
    public static Message2009 of(Message message) {
        if (message instanceof Message.Identified identified) {
            J2735.requireSendable(MessageFrame.of(identified));
        }
        return new Message2009(encode(
                switch (message) {
                    case TravelerInformation tim -> Tims2009.write(tim);
                    case EmergencyVehicleAlert eva -> Alerts2009.write(eva);
                    case RoadSideAlert rsa -> Alerts2009.write(rsa);
                    case AlaCarte acm -> Alerts2009.write(acm);
                    default ->
                        throw new J2735Exception(
                                "a " + message.getClass().getSimpleName() + " has no form of 2009 here");
                }));
    }

    /** Reads JSON that has a {@code msgID}. */
    public static Message2009 fromJer(String jer) {
        Kind2009 kind = kindOf(candidate -> Pattern.compile("\"msgID\"\\s*+:\\s*+\"" + candidate.idName() + '"')
                .matcher(jer)
                .find());
        return fromText(JerReader.read(kind.type(), jer));
    }

    public static Message2009 fromXer(String xer) {
        Kind2009 kind = kindOf(candidate -> xer.contains("<" + candidate.type().name() + ">"));
        return fromText(XerReader.read(kind.type(), xer));
    }

    public byte[] encode() {
        return der.clone();
    }

    public String toJer() {
        return JerWriter.write(kind.type(), bean);
    }

    public String toXer() {
        return XerWriter.write(kind.type(), bean);
    }

    /**
     * The same message in today's model, or an {@link AlaCarte}. Positions and a TIM's times are checked; other values
     * may break a constraint as they did when they were sent.
     */
    public Message message() {
        return switch (kind) {
            case TIM -> Tims2009.read((Tim) bean);
            case EVA -> Alerts2009.read((Eva) bean);
            case RSA -> Alerts2009.read((Rsa) bean);
            case ACM -> Alerts2009.read((Acm) bean);
        };
    }

    private static Kind2009 kindOf(Predicate<Kind2009> isNamed) {
        return Arrays.stream(Kind2009.values())
                .filter(isNamed)
                .findFirst()
                .orElseThrow(() -> new J2735Exception("msgID", Kind2009.EXPECTED));
    }

    private static Message2009 fromText(Object bean) {
        try {
            return new Message2009(encode((BerType) bean));
        } catch (J2735Exception e) {
            throw new J2735Exception(e.path(), e.problem());
        }
    }

    private static byte[] encode(BerType bean) {
        var out = new ReverseByteArrayOutputStream(1024, true);
        try {
            bean.encode(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.getArray();
    }
}

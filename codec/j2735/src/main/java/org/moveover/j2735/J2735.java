package org.moveover.j2735;

import org.moveover.j2735.common.Message;

/**
 * J2735 messages to and from UPER, the bytes on the air, and the text forms JER and XER.
 *
 * <p>Every method may be called from any thread, and reports whatever is wrong with its input as a
 * {@link J2735Exception}.
 *
 * {@snippet :
 * if (J2735.decode(datagram).value() instanceof BasicSafetyMessage bsm) {
 *     double metresPerSecond = bsm.coreData().speed() * 0.02;
 * }
 * }
 */
public final class J2735 {
    private J2735() {}

    /** Reads a frame of 2016, 2020 or 2024 that takes up the whole array. */
    public static MessageFrame decode(byte[] uper) {
        return decode(uper, RsmLayout.DETECT);
    }

    public static MessageFrame decode(byte[] uper, RsmLayout layout) {
        var in = new UperReader(uper, layout);
        return in.finish(J2735Uper.readMessageFrame(in));
    }

    public static byte[] encode(MessageFrame frame) {
        var out = new UperWriter();
        J2735Uper.writeMessageFrame(out, frame);
        return out.toByteArray();
    }

    /** Encodes a message in its frame. */
    public static byte[] encode(Message.Identified message) {
        return encode(MessageFrame.of(message));
    }

    /** The frame as one line of JSON (X.697), with the field names of 2024. */
    public static String toJer(MessageFrame frame) {
        return JerWriter.write(J2735Schema.MessageFrame, frame);
    }

    /** Reads JSON with the field names of any edition from 2016 on, and checks every constraint. */
    public static MessageFrame fromJer(String jer) {
        return requireSendable((MessageFrame) JerReader.read(J2735Schema.MessageFrame, jer));
    }

    /** The frame as one line of XML (X.693), in the dialect of USDOT's codec, with the field names of 2024. */
    public static String toXer(MessageFrame frame) {
        return XerWriter.write(J2735Schema.MessageFrame, frame);
    }

    /** Reads XML with the field names of any edition from 2016 on, and checks every constraint. */
    public static MessageFrame fromXer(String xer) {
        return requireSendable((MessageFrame) XerReader.read(J2735Schema.MessageFrame, xer));
    }

    /** The UPER code is the one place that knows the constraints, and it takes far less time than parsing text. */
    static MessageFrame requireSendable(MessageFrame frame) {
        try {
            byte[] unused = encode(frame);
            return frame;
        } catch (J2735Exception e) {
            throw new J2735Exception(e.path(), e.problem());
        }
    }
}

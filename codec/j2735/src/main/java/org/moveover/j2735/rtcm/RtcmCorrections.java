package org.moveover.j2735.rtcm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.FullPositionVector;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.RtcmHeader;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MsgCount;

/** GNSS corrections: whole RTCM messages, carried as octets. */
@Sequence
@Name("RTCMcorrections")
public record RtcmCorrections(
        @MsgCount int msgCnt,
        Extensible<RtcmRevision> rev,
        @MinuteOfTheYear @Nullable Integer timeStamp,
        @Nullable FullPositionVector anchorPoint,
        @Nullable RtcmHeader rtcmHeader,

        @Size(max = 5, item = "RTCMmessage") @Length(max = 1023)
        List<Octets> msgs,

        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 28;

    public RtcmCorrections {
        msgs = List.copyOf(msgs);
        regional = List.copyOf(regional);
    }

    public RtcmCorrections(int msgCnt, Extensible<RtcmRevision> rev, List<Octets> msgs) {
        this(msgCnt, rev, null, null, null, msgs, List.of(), Extensions.NONE);
    }

    public static RtcmCorrectionsBuilder builder() {
        return new RtcmCorrectionsBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}

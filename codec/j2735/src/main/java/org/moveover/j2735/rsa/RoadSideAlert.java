package org.moveover.j2735.rsa;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Extent;
import org.moveover.j2735.common.FullPositionVector;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.FurtherInfoId;
import org.moveover.j2735.element.ItisCode;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MsgCount;
import org.moveover.j2735.element.Priority;

/** The RSA: a hazard near the sender, in ITIS codes. It is also the core of an EVA. */
@Sequence
public record RoadSideAlert(
        @MsgCount int msgCnt,
        @MinuteOfTheYear @Nullable Integer timeStamp,
        @ItisCode int typeEvent,
        @Size(max = 8, optional = true) @ItisCode List<Integer> description,
        @Priority @Nullable Octets priority,
        @Nullable HeadingSlice heading,
        @Nullable Extent extent,
        @Nullable FullPositionVector position,
        @Name("furtherInfoID") @FurtherInfoId @Nullable Octets furtherInfoId,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 27;

    public RoadSideAlert {
        description = List.copyOf(description);
        regional = List.copyOf(regional);
    }

    public RoadSideAlert(int msgCnt, int typeEvent) {
        this(msgCnt, null, typeEvent, List.of(), null, null, null, null, null, List.of(), Extensions.NONE);
    }

    public static RoadSideAlertBuilder builder() {
        return new RoadSideAlertBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}

package org.moveover.j2735.tim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MsgCount;

/** The TIM: up to eight signs, each with the regions and the time in which it applies. */
@Sequence
public record TravelerInformation(
        @MsgCount int msgCnt,
        @MinuteOfTheYear @Nullable Integer timeStamp,

        @Name("packetID") @Length(min = 9, max = 9) @Nullable
        Octets packetId,

        @Length(max = 45) @Nullable String urlB,
        @Size(max = 8) List<TravelerDataFrame> dataFrames,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 31;

    public TravelerInformation {
        dataFrames = List.copyOf(dataFrames);
        regional = List.copyOf(regional);
    }

    public TravelerInformation(int msgCnt, List<TravelerDataFrame> dataFrames) {
        this(msgCnt, null, null, null, dataFrames, List.of(), Extensions.NONE);
    }

    public static TravelerInformationBuilder builder() {
        return new TravelerInformationBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}

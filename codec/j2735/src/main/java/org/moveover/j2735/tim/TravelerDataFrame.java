package org.moveover.j2735.tim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.element.DYear;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MinutesDuration;
import org.moveover.j2735.element.SspIndex;

/** One sign: what it says, where it applies, and from when for how long. */
@Sequence
public record TravelerDataFrame(
        @Formerly({"sspTimRights", "notUsed"}) @SspIndex int doNotUse1,
        Extensible<TravelerInfoType> frameType,
        FrameId msgId,
        @DYear @Nullable Integer startYear,
        @MinuteOfTheYear int startTime,
        @Formerly("duratonTime") @MinutesDuration int durationTime,
        @Range(max = 7) int priority,

        @Formerly({"sspLocationRights", "notUsed1"}) @SspIndex
        int doNotUse2,

        @Size(max = 16) List<GeographicalPath> regions,
        @Formerly({"sspMsgRights1", "notUsed2"}) @SspIndex int doNotUse3,
        @Formerly({"sspMsgRights2", "notUsed3"}) @SspIndex int doNotUse4,
        FrameContent content,
        @Length(max = 15) @Nullable String url,
        Extensions extensions,
        @Nullable NewFrameContent contentNew) {
    public TravelerDataFrame {
        regions = List.copyOf(regions);
    }

    public static TravelerDataFrameBuilder builder() {
        return new TravelerDataFrameBuilder()
                .doNotUse1(0)
                .doNotUse2(0)
                .doNotUse3(0)
                .doNotUse4(0);
    }
}

package org.moveover.j2735.common;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.element.CoarseHeading;
import org.moveover.j2735.element.OffsetLLB18;
import org.moveover.j2735.element.Speed;
import org.moveover.j2735.element.TimeOffset;

/** One earlier position, relative to the present one. */
@Sequence
public record PathHistoryPoint(
        @OffsetLLB18 int latOffset,
        @OffsetLLB18 int lonOffset,

        @Range(min = -2048, max = 2047) @Unit("0.1 m; -2048 unavailable")
        int elevationOffset,

        @TimeOffset int timeOffset,
        @Speed @Nullable Integer speed,
        @Nullable PositionalAccuracy posAccuracy,
        @CoarseHeading @Nullable Integer heading,
        Extensions extensions) {
    public PathHistoryPoint(int latOffset, int lonOffset, int elevationOffset, int timeOffset) {
        this(latOffset, lonOffset, elevationOffset, timeOffset, null, null, null, Extensions.NONE);
    }

    public static PathHistoryPointBuilder builder() {
        return new PathHistoryPointBuilder();
    }
}

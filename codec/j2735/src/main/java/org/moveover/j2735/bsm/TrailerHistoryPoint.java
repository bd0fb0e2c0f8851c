package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Angle;
import org.moveover.j2735.element.CoarseHeading;
import org.moveover.j2735.element.TimeOffset;
import org.moveover.j2735.element.VertOffsetB07;
import org.moveover.j2735.node.NodeOffsetPointXY;

/** Where a trailer has been, relative to the vehicle that pulls it. */
@Sequence
public record TrailerHistoryPoint(
        @Angle int pivotAngle,
        @TimeOffset int timeOffset,
        NodeOffsetPointXY.XY3 positionOffset,
        @VertOffsetB07 @Nullable Integer elevationOffset,
        @CoarseHeading @Nullable Integer heading,
        Extensions extensions) {
    public TrailerHistoryPoint(int pivotAngle, int timeOffset, NodeOffsetPointXY.XY3 positionOffset) {
        this(pivotAngle, timeOffset, positionOffset, null, null, Extensions.NONE);
    }

    public static TrailerHistoryPointBuilder builder() {
        return new TrailerHistoryPointBuilder();
    }
}

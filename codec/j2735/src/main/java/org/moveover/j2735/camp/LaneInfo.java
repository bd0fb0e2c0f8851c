package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.ObstacleDistance;

/** Whether one lane is closed, and from where. */
@Sequence
public record LaneInfo(
        @Range(min = 1, max = 15) int lanePosition,
        boolean laneClosed,
        @ObstacleDistance @Nullable Integer laneCloseOffset,
        Extensions extensions) {
    public LaneInfo(int lanePosition, boolean laneClosed) {
        this(lanePosition, laneClosed, null, Extensions.NONE);
    }

    public LaneInfo(int lanePosition, boolean laneClosed, @Nullable Integer laneCloseOffset) {
        this(lanePosition, laneClosed, laneCloseOffset, Extensions.NONE);
    }
}

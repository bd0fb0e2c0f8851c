package org.moveover.j2735.map;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Regional;

/** Who uses a lane, and in which direction. */
@Sequence
public record LaneAttributes(
        Flags<LaneDirection> directionalUse,
        Flags<LaneSharing> sharedWith,
        LaneTypeAttributes laneType,
        @Nullable Regional regional) {
    public LaneAttributes(
            Flags<LaneDirection> directionalUse, Flags<LaneSharing> sharedWith, LaneTypeAttributes laneType) {
        this(directionalUse, sharedWith, laneType, null);
    }
}

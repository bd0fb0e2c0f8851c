package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.psm.PublicSafetyDirectingTrafficSubType;

/** A work zone: its speed limit, lanes and workers. */
@Sequence
public record ReducedSpeedZoneContainer(
        @Size(max = 10, extensible = true, optional = true) List<LaneInfo> laneStatus,
        @Nullable Boolean peoplePresent,
        @Nullable RsmSpeedLimit speedLimit,
        @Range(min = 769, max = 895) @Nullable Integer roadClosureDescription,
        @Range(min = 1025, max = 1061) @Nullable Integer roadWorkDescription,
        @Nullable Flags<PublicSafetyDirectingTrafficSubType> flagman,
        @Nullable Boolean trucksEnteringLeaving,
        @Nullable AreaType rszRegion,
        Extensions extensions) {
    public ReducedSpeedZoneContainer {
        laneStatus = List.copyOf(laneStatus);
    }

    public static ReducedSpeedZoneContainerBuilder builder() {
        return new ReducedSpeedZoneContainerBuilder();
    }
}

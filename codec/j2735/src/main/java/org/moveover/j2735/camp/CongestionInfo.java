package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.ObstacleDistance;
import org.moveover.j2735.element.Speed;

/** A queue: where it starts, how long it is and how fast it moves. */
@Sequence
public record CongestionInfo(
        boolean queueAheadWarning,
        @Nullable RsmLane associatedLane,
        RegionInfo startOfQueue,
        @ObstacleDistance @Nullable Integer lengthOfQueue,
        @Nullable RsmSpeedLimit speedLimit,
        @Speed @Nullable Integer averageVehicleSpeed,
        @Nullable Boolean normalConditions,
        @Length(max = 100) @Nullable String unexpectedConditionDesc,
        Extensions extensions) {
    public CongestionInfo(boolean queueAheadWarning, RegionInfo startOfQueue) {
        this(queueAheadWarning, null, startOfQueue, null, null, null, null, null, Extensions.NONE);
    }

    public static CongestionInfoBuilder builder() {
        return new CongestionInfoBuilder();
    }
}

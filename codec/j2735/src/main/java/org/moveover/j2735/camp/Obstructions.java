package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.bsm.DisabledVehicle;
import org.moveover.j2735.bsm.ObstacleDetection;
import org.moveover.j2735.common.RoadSegmentReferenceId;
import org.moveover.j2735.spat.AdvisorySpeed;

/** Something that lies on the road. */
@Sequence
public record Obstructions(
        ObstacleDetection detection,
        @Name("roadSegmentID") RoadSegmentReferenceId roadSegmentId,
        @Range(min = 1282, max = 1319) @Nullable Integer description,
        @Range(min = 7937, max = 8030) @Nullable Integer location,
        @Nullable RegionInfo affectedLanes,
        @Name("reducedspeed") @Nullable AdvisorySpeed reducedSpeed,
        @Name("affectedvehicles") @Nullable DisabledVehicle affectedVehicles,
        Extensions extensions)
        implements SituationalContainer {
    public Obstructions(ObstacleDetection detection, RoadSegmentReferenceId roadSegmentId) {
        this(detection, roadSegmentId, null, null, null, null, null, Extensions.NONE);
    }

    public static ObstructionsBuilder builder() {
        return new ObstructionsBuilder();
    }
}

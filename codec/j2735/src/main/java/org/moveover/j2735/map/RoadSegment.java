package org.moveover.j2735.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.RegulatorySpeedLimit;
import org.moveover.j2735.common.RoadSegmentReferenceId;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.LaneWidth;
import org.moveover.j2735.element.MsgCount;

/** One stretch of road's lanes. Each lane's first node is an offset from {@code refPoint}. */
@Sequence
public record RoadSegment(
        @DescriptiveName @Nullable String name,
        RoadSegmentReferenceId id,
        @MsgCount int revision,
        Position3D refPoint,
        @LaneWidth @Nullable Integer laneWidth,
        @Size(max = 9, optional = true) List<RegulatorySpeedLimit> speedLimits,
        @Size(max = 255) List<GenericLane> roadLaneSet,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public RoadSegment {
        speedLimits = List.copyOf(speedLimits);
        roadLaneSet = List.copyOf(roadLaneSet);
        regional = List.copyOf(regional);
    }

    public RoadSegment(RoadSegmentReferenceId id, int revision, Position3D refPoint, List<GenericLane> roadLaneSet) {
        this(null, id, revision, refPoint, null, List.of(), roadLaneSet, List.of(), Extensions.NONE);
    }

    public static RoadSegmentBuilder builder() {
        return new RoadSegmentBuilder();
    }
}

package org.moveover.j2735.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.IntersectionReferenceId;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.RegulatorySpeedLimit;
import org.moveover.j2735.common.RoadAuthorityId;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.LaneWidth;
import org.moveover.j2735.element.MsgCount;

/** One intersection's lanes. Each lane's first node is an offset from {@code refPoint}. */
@Sequence
public record IntersectionGeometry(
        @DescriptiveName @Nullable String name,
        IntersectionReferenceId id,
        @MsgCount int revision,
        Position3D refPoint,
        @LaneWidth @Nullable Integer laneWidth,
        @Size(max = 9, optional = true) List<RegulatorySpeedLimit> speedLimits,
        @Size(max = 255) List<GenericLane> laneSet,
        @Size(max = 32, optional = true) List<SignalControlZone> preemptPriorityData,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions,
        @Name("roadAuthorityID") @Nullable RoadAuthorityId roadAuthorityId) {
    public IntersectionGeometry {
        speedLimits = List.copyOf(speedLimits);
        laneSet = List.copyOf(laneSet);
        preemptPriorityData = List.copyOf(preemptPriorityData);
        regional = List.copyOf(regional);
    }

    public IntersectionGeometry(
            IntersectionReferenceId id, int revision, Position3D refPoint, List<GenericLane> laneSet) {
        this(null, id, revision, refPoint, null, List.of(), laneSet, List.of(), List.of(), Extensions.NONE, null);
    }

    public static IntersectionGeometryBuilder builder() {
        return new IntersectionGeometryBuilder();
    }
}

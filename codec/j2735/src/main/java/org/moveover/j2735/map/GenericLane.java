package org.moveover.j2735.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.ApproachId;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.LaneId;
import org.moveover.j2735.node.NodeListXY;

/** A lane of any kind: its centre line, its use and where it leads. */
@Sequence
public record GenericLane(
        @Name("laneID") @LaneId int laneId,
        @DescriptiveName @Nullable String name,
        @ApproachId @Nullable Integer ingressApproach,
        @ApproachId @Nullable Integer egressApproach,
        LaneAttributes laneAttributes,
        @Nullable Flags<Maneuver> maneuvers,
        NodeListXY nodeList,
        @Size(max = 16, optional = true) List<Connection> connectsTo,
        @Size(max = 5, optional = true) @LaneId List<Integer> overlays,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public GenericLane {
        connectsTo = List.copyOf(connectsTo);
        overlays = List.copyOf(overlays);
        regional = List.copyOf(regional);
    }

    public GenericLane(int laneId, LaneAttributes laneAttributes, NodeListXY nodeList) {
        this(
                laneId,
                null,
                null,
                null,
                laneAttributes,
                null,
                nodeList,
                List.of(),
                List.of(),
                List.of(),
                Extensions.NONE);
    }

    public static GenericLaneBuilder builder() {
        return new GenericLaneBuilder();
    }
}

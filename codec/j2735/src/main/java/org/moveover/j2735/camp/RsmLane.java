package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.LaneId;
import org.moveover.j2735.element.LaneWidth;

/** One lane. Position 1 is the leftmost. */
@Sequence
@Name("RSMLane")
public record RsmLane(
        @Name("laneID") @LaneId int laneId,
        @Range(min = 1, max = 15) @Nullable Integer lanePosition,
        @DescriptiveName @Nullable String laneName,
        @LaneWidth @Nullable Integer laneWidth,
        @Nullable LaneGeometry laneGeometry,

        @Size(max = 16, extensible = true, optional = true) @LaneId
        List<Integer> connectsTo,

        Extensions extensions) {
    public RsmLane {
        connectsTo = List.copyOf(connectsTo);
    }

    public RsmLane(int laneId) {
        this(laneId, null, null, null, null, List.of(), Extensions.NONE);
    }

    public static RsmLaneBuilder builder() {
        return new RsmLaneBuilder();
    }
}

package org.moveover.j2735.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.Angle;
import org.moveover.j2735.element.LaneId;
import org.moveover.j2735.element.ScaleB12;

/** A lane that is a copy of another: shifted, and perhaps turned and stretched. */
@Sequence
@Alternative("computed")
public record ComputedLane(
        @LaneId int referenceLaneId,
        @Name("offsetXaxis") DrivenLineOffset offsetXAxis,
        @Name("offsetYaxis") DrivenLineOffset offsetYAxis,
        @Angle @Nullable Integer rotateXY,
        @Name("scaleXaxis") @ScaleB12 @Nullable Integer scaleXAxis,
        @Name("scaleYaxis") @ScaleB12 @Nullable Integer scaleYAxis,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements NodeListXY {
    public ComputedLane {
        regional = List.copyOf(regional);
    }

    public ComputedLane(int referenceLaneId, DrivenLineOffset offsetXAxis, DrivenLineOffset offsetYAxis) {
        this(referenceLaneId, offsetXAxis, offsetYAxis, null, null, null, List.of(), Extensions.NONE);
    }

    public static ComputedLaneBuilder builder() {
        return new ComputedLaneBuilder();
    }
}

package org.moveover.j2735.tim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Circle;
import org.moveover.j2735.common.Extent;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.LaneWidth;

/** A circular region. */
@Sequence
@Alternative("geometry")
public record GeometricProjection(
        HeadingSlice direction,
        @Nullable Extent extent,
        @LaneWidth @Nullable Integer laneWidth,
        Circle circle,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements RegionDescription {
    public GeometricProjection {
        regional = List.copyOf(regional);
    }

    public GeometricProjection(HeadingSlice direction, Circle circle) {
        this(direction, null, null, circle, List.of(), Extensions.NONE);
    }

    public static GeometricProjectionBuilder builder() {
        return new GeometricProjectionBuilder();
    }
}

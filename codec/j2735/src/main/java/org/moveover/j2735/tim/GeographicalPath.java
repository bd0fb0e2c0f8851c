package org.moveover.j2735.tim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.RoadSegmentReferenceId;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.LaneWidth;

/** A region in which a frame applies. An open path is a corridor {@code laneWidth} wide; a closed one is a polygon. */
@Sequence
public record GeographicalPath(
        @DescriptiveName @Nullable String name,
        @Nullable RoadSegmentReferenceId id,
        @Nullable Position3D anchor,
        @LaneWidth @Nullable Integer laneWidth,
        @Nullable DirectionOfUse directionality,
        @Nullable Boolean closedPath,
        @Nullable HeadingSlice direction,
        @Nullable RegionDescription description,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public GeographicalPath {
        regional = List.copyOf(regional);
    }

    public static GeographicalPathBuilder builder() {
        return new GeographicalPathBuilder();
    }
}

package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.Zoom;

/** A place, and the area from which traffic approaches it. */
@Sequence
public record RegionInfo(
        Position3D referencePoint,
        @Nullable RegionUncertainty locationUncertainty,
        @Nullable Extensible<ReferencePointType> referencePointType,
        @DescriptiveName @Nullable String descriptiveName,
        @Zoom @Nullable Integer scale,
        @Nullable AreaType approachRegion,
        Extensions extensions) {
    public RegionInfo(Position3D referencePoint) {
        this(referencePoint, null, null, null, null, null, Extensions.NONE);
    }

    public static RegionInfoBuilder builder() {
        return new RegionInfoBuilder();
    }
}

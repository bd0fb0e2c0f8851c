package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.rsm.ReferencePointType;

/** A reference point, the traffic that is meant, and the area from which it approaches. */
@Sequence
public record RegionInfo(
        ApplicableHeading applicableHeading,
        Position3D referencePoint,
        @Nullable Extensible<ReferencePointType> referencePointType,
        @DescriptiveName @Nullable String descriptiveName,
        @Nullable RsmSpeedLimit speedLimit,
        @Range(max = 65535) @Unit("1 m") @Nullable Integer eventLength,
        @Nullable AreaType approachRegion,
        Extensions extensions) {
    public RegionInfo(ApplicableHeading applicableHeading, Position3D referencePoint) {
        this(applicableHeading, referencePoint, null, null, null, null, null, Extensions.NONE);
    }

    public static RegionInfoBuilder builder() {
        return new RegionInfoBuilder();
    }
}

package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.SpeedAdvice;
import org.moveover.j2735.surface.FrictionInformation;

/** A curve, and the speed at which to take it. */
@Sequence
public record CurveContainer(
        @SpeedAdvice int advisorySpeed,
        @Nullable FrictionInformation surfaceCondition,
        @Range(max = 65535) @Nullable Integer minRadius,
        @Range(min = -512, max = 512) @Nullable Integer bankAngle,
        @Nullable RegionInfo curveRegion,
        Extensions extensions)
        implements ContentContainer {
    public CurveContainer(int advisorySpeed) {
        this(advisorySpeed, null, null, null, null, Extensions.NONE);
    }

    public static CurveContainerBuilder builder() {
        return new CurveContainerBuilder();
    }
}

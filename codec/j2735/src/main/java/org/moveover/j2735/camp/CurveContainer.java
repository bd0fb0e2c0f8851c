package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.element.SpeedAdvice;

/** A curve, its surface, and the speed at which to take it. */
@Sequence
public record CurveContainer(
        @SpeedAdvice int advisorySpeed,
        @Range(max = 100) @Nullable Integer frictCoef,
        @Nullable Extensible<SurfaceCondition> surfaceCondition,
        @Nullable Extensible<Material> material,
        @Range(max = 1023) @Unit("1 m") @Nullable Integer minRadius,

        @Range(min = -63, max = 64) @Unit("1 degree") @Nullable
        Integer bankAngle,

        @Nullable Boolean obstaclePresent,
        @Nullable Boolean reducedVisibility,
        @Nullable AreaType curveRegion,
        Extensions extensions) {
    public CurveContainer(int advisorySpeed) {
        this(advisorySpeed, null, null, null, null, null, null, null, null, Extensions.NONE);
    }

    public static CurveContainerBuilder builder() {
        return new CurveContainerBuilder();
    }
}

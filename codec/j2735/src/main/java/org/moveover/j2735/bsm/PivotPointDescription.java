package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Angle;
import org.moveover.j2735.element.OffsetB11;

/** A hitch: where it is, and the angle at it. */
@Sequence
public record PivotPointDescription(
        @OffsetB11 int pivotOffset, @Angle int pivotAngle, boolean pivots, Extensions extensions) {
    public PivotPointDescription(int pivotOffset, int pivotAngle, boolean pivots) {
        this(pivotOffset, pivotAngle, pivots, Extensions.NONE);
    }
}

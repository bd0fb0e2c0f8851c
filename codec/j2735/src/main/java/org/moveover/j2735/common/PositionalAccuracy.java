package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.element.AxisAccuracy;

/** The error ellipse of a position. */
@Sequence
public record PositionalAccuracy(
        @AxisAccuracy int semiMajor,
        @AxisAccuracy int semiMinor,

        @Range(max = 65535) @Unit("360/65535 degree; 65535 unavailable")
        int orientation) {
    public static final PositionalAccuracy UNAVAILABLE =
            new PositionalAccuracy(AxisAccuracy.UNAVAILABLE, AxisAccuracy.UNAVAILABLE, 65535);
}

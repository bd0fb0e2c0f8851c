package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;

/** A circle on the ground. */
@Sequence
public record Circle(
        Position3D center,

        @Range(max = 4095) @Unit("given by the units field beside it")
        int radius,

        DistanceUnits units) {

    public double radiusMeters() {
        return radius
                * switch (units) {
                    case CENTIMETER -> 0.01;
                    case CM_2_5 -> 0.025;
                    case DECIMETER -> 0.1;
                    case METER -> 1;
                    case KILOMETER -> 1000;
                    case FOOT -> 0.3048;
                    case YARD -> 0.9144;
                    case MILE -> 1609.344;
                };
    }
}

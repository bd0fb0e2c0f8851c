package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;

/** The unit of a circle's radius. */
public enum DistanceUnits {
    CENTIMETER,
    @Name("cm2-5")
    CM_2_5,
    DECIMETER,
    METER,
    KILOMETER,
    FOOT,
    YARD,
    MILE
}

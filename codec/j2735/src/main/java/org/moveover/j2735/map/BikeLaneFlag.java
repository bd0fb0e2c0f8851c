package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a bicycle lane. */
@BitString(size = 16)
public enum BikeLaneFlag {
    BIKE_REVOCABLE_LANE,
    PEDESTRIAN_USE_ALLOWED,
    IS_BIKE_FLY_OVER_LANE,
    FIXED_CYCLE_TIME,
    BI_DIRECTIONAL_CYCLE_TIMES,
    ISOLATED_BY_BARRIER,
    UNSIGNALIZED_SEGMENTS_PRESENT
}

package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a sidewalk. */
@BitString(size = 16)
public enum SidewalkFlag {
    SIDEWALK_REVOCABLE_LANE,
    BICYCLE_USE_ALLOWED,
    IS_SIDEWALK_FLY_OVER_LANE,
    WALK_BIKES
}

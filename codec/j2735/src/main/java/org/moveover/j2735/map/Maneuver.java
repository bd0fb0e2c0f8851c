package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** What a vehicle may or must do at the end of a lane. */
@BitString(size = 12)
public enum Maneuver {
    STRAIGHT_ALLOWED,
    LEFT_ALLOWED,
    RIGHT_ALLOWED,
    U_TURN_ALLOWED,
    LEFT_TURN_ON_RED_ALLOWED,
    RIGHT_TURN_ON_RED_ALLOWED,
    LANE_CHANGE_ALLOWED,
    NO_STOPPING_ALLOWED,
    YIELD_ALWAYS_REQUIRED,
    GO_WITH_HALT,
    CAUTION,
    RESERVED_1
}

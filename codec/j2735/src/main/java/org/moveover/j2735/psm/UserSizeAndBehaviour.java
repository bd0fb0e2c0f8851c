package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.BitString;

/** What drivers should expect of a user. */
@BitString(size = 5, extensible = true)
public enum UserSizeAndBehaviour {
    UNAVAILABLE,
    SMALL_STATURE,
    LARGE_STATURE,
    ERRATIC_MOVING,
    SLOW_MOVING
}

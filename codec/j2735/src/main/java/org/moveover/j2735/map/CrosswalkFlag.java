package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a crosswalk. */
@BitString(size = 16)
public enum CrosswalkFlag {
    CROSSWALK_REVOCABLE_LANE,
    BICYCLE_USE_ALLOWED,
    IS_XWALK_FLY_OVER_LANE,
    FIXED_CYCLE_TIME,
    BI_DIRECTIONAL_CYCLE_TIMES,
    HAS_PUSH_TO_WALK_BUTTON,
    AUDIO_SUPPORT,
    RF_SIGNAL_REQUEST_PRESENT,
    UNSIGNALIZED_SEGMENTS_PRESENT
}

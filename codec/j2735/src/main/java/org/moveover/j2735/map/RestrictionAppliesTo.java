package org.moveover.j2735.map;

import org.moveover.j2735.asn1.Extensible;

/** The kinds of road user that the standard names. */
public enum RestrictionAppliesTo implements Extensible<RestrictionAppliesTo> {
    NONE,
    EQUIPPED_TRANSIT,
    EQUIPPED_TAXIS,
    EQUIPPED_OTHER,
    EMISSION_COMPLIANT,
    EQUIPPED_BICYCLE,
    WEIGHT_COMPLIANT,
    HEIGHT_COMPLIANT,
    PEDESTRIANS,
    SLOW_MOVING_PERSONS,
    WHEELCHAIR_USERS,
    VISUAL_DISABILITIES,
    AUDIO_DISABILITIES,
    OTHER_UNKNOWN_DISABILITIES
}

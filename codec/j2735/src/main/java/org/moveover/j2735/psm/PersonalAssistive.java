package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.BitString;

/** The kinds of help that a user needs. */
@BitString(size = 6, extensible = true)
public enum PersonalAssistive {
    UNAVAILABLE,
    OTHER_TYPE,
    VISION,
    HEARING,
    MOVEMENT,
    COGNITION
}

package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;

/** Ways to move by one's own strength. */
public enum HumanPropelledType implements Extensible<HumanPropelledType> {
    UNAVAILABLE,
    OTHER_TYPES,
    ON_FOOT,
    SKATEBOARD,
    PUSH_OR_KICK_SCOOTER,
    WHEELCHAIR
}

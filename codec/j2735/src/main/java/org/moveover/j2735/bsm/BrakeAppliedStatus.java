package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.BitString;

/** The wheels that are being braked. */
@BitString(size = 5)
public enum BrakeAppliedStatus {
    UNAVAILABLE,
    LEFT_FRONT,
    LEFT_REAR,
    RIGHT_FRONT,
    RIGHT_REAR
}

package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.BitString;

/** The wheels that felt a jolt. */
@BitString(size = 5)
public enum VerticalAccelerationThreshold {
    NOT_EQUIPPED,
    LEFT_FRONT,
    LEFT_REAR,
    RIGHT_FRONT,
    RIGHT_REAR
}

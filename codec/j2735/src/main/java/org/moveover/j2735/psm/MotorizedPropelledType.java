package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;

/** Ways to be moved by a small motor. */
public enum MotorizedPropelledType implements Extensible<MotorizedPropelledType> {
    UNAVAILABLE,
    OTHER_TYPES,
    WHEEL_CHAIR,
    BICYCLE,
    SCOOTER,
    SELF_BALANCING_DEVICE
}

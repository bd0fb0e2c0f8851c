package org.moveover.j2735.common;

/** The gear that is engaged. */
public enum TransmissionState {
    NEUTRAL,
    PARK,
    FORWARD_GEARS,
    REVERSE_GEARS,
    RESERVED_1,
    RESERVED_2,
    RESERVED_3,
    UNAVAILABLE
}

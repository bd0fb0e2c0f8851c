package org.moveover.j2735.bsm;

/** The state of stability control. */
public enum StabilityControlStatus {
    UNAVAILABLE,
    OFF,
    ON,
    ENGAGED
}

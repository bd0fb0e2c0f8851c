package org.moveover.j2735.bsm;

/** The state of traction control. */
public enum TractionControlStatus {
    UNAVAILABLE,
    OFF,
    ON,
    ENGAGED
}

package org.moveover.j2735.bsm;

/** The state of the parking brake. */
public enum AuxiliaryBrakeStatus {
    UNAVAILABLE,
    OFF,
    ON,
    RESERVED
}

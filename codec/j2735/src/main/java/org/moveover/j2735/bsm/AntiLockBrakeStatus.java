package org.moveover.j2735.bsm;

/** The state of the anti-lock brakes. */
public enum AntiLockBrakeStatus {
    UNAVAILABLE,
    OFF,
    ON,
    ENGAGED
}

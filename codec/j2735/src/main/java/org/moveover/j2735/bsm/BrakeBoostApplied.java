package org.moveover.j2735.bsm;

/** Whether brake assist is adding pressure. */
public enum BrakeBoostApplied {
    UNAVAILABLE,
    OFF,
    ON
}

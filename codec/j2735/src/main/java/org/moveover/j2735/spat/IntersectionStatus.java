package org.moveover.j2735.spat;

import org.moveover.j2735.asn1.BitString;

/** The state of a signal controller. */
@BitString(size = 16)
public enum IntersectionStatus {
    MANUAL_CONTROL_IS_ENABLED,
    STOP_TIME_IS_ACTIVATED,
    FAILURE_FLASH,
    PREEMPT_IS_ACTIVE,
    SIGNAL_PRIORITY_IS_ACTIVE,
    FIXED_TIME_OPERATION,
    TRAFFIC_DEPENDENT_OPERATION,
    STANDBY_OPERATION,
    FAILURE_MODE,
    OFF,
    RECENT_MAP_UPDATE,
    RECENT_CHANGE_IN_LANE_IDS,
    NO_VALID_MAP,
    NO_VALID_SPAT
}

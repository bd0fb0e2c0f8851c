package org.moveover.j2735.common;

/** Whether other vehicles are responding together with this one. */
public enum MultiVehicleResponse {
    UNAVAILABLE,
    SINGLE_VEHICLE,
    MULTI_VEHICLE,
    RESERVED
}

package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a lane for motor vehicles. */
@BitString(size = 8, extensible = true)
public enum VehicleLaneFlag {
    IS_VEHICLE_REVOCABLE_LANE,
    IS_VEHICLE_FLY_OVER_LANE,
    HOV_LANE_USE_ONLY,
    RESTRICTED_TO_BUS_USE,
    RESTRICTED_TO_TAXI_USE,
    RESTRICTED_FROM_PUBLIC_USE,
    HAS_IR_BEACON_COVERAGE,
    PERMISSION_ON_REQUEST
}

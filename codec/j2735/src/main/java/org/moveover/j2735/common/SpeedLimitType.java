package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensible;

/** To whom and when a speed limit applies. */
public enum SpeedLimitType implements Extensible<SpeedLimitType> {
    UNKNOWN,
    MAX_SPEED_IN_SCHOOL_ZONE,
    MAX_SPEED_IN_SCHOOL_ZONE_WHEN_CHILDREN_ARE_PRESENT,
    MAX_SPEED_IN_CONSTRUCTION_ZONE,
    VEHICLE_MIN_SPEED,
    VEHICLE_MAX_SPEED,
    VEHICLE_NIGHT_MAX_SPEED,
    TRUCK_MIN_SPEED,
    TRUCK_MAX_SPEED,
    TRUCK_NIGHT_MAX_SPEED,
    VEHICLES_WITH_TRAILERS_MIN_SPEED,
    VEHICLES_WITH_TRAILERS_MAX_SPEED,
    VEHICLES_WITH_TRAILERS_NIGHT_MAX_SPEED
}

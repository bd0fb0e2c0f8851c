package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Name;

/** The job that a vehicle is doing now. */
public enum BasicVehicleRole implements Extensible<BasicVehicleRole> {
    BASIC_VEHICLE,
    PUBLIC_TRANSPORT,
    SPECIAL_TRANSPORT,
    DANGEROUS_GOODS,
    ROAD_WORK,
    ROAD_RESCUE,
    EMERGENCY,
    SAFETY_CAR,
    @Name("none-unknown")
    NONE_UNKNOWN,
    TRUCK,
    MOTORCYCLE,
    ROAD_SIDE_SOURCE,
    POLICE,
    FIRE,
    AMBULANCE,
    DOT,
    TRANSIT,
    SLOW_MOVING,
    @Name("stopNgo")
    STOP_AND_GO,
    CYCLIST,
    PEDESTRIAN,
    NON_MOTORIZED,
    MILITARY
}

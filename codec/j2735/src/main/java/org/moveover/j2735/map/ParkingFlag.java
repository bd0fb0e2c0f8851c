package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a parking lane. */
@BitString(size = 16)
public enum ParkingFlag {
    PARKING_REVOCABLE_LANE,
    PARALLEL_PARKING_IN_USE,
    HEAD_IN_PARKING_IN_USE,
    DO_NOT_PARK_ZONE,
    PARKING_FOR_BUS_USE,
    PARKING_FOR_TAXI_USE,
    NO_PUBLIC_PARKING_USE
}

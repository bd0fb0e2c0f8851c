package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Name;

/** The thirteen vehicle classes of the Federal Highway Administration. */
public enum FhwaVehicleClass implements Extensible<FhwaVehicleClass> {
    MOTORCYCLES,
    PASSENGER_CARS,
    @Name("other2axle4tireSingleUnitVehs")
    OTHER_2_AXLE_4_TIRE_SINGLE_UNIT_VEHICLES,
    BUSES,
    TWO_AXLE_6_TIRE_SINGLE_UNIT_TRUCKS,
    THREE_AXLE_SINGLE_UNIT_TRUCKS,
    FOUR_OR_MORE_AXLE_SINGLE_UNIT_TRUCKS,
    FOUR_OR_FEWER_AXLE_SINGLE_TRAILER_TRUCKS,
    FIVE_AXLE_SINGLE_TRAILER_TRUCKS,
    SIX_OR_MORE_AXLE_SINGLE_TRAILER_TRUCKS,
    FIVE_OR_FEWER_AXLE_MULTI_TRAILER_TRUCKS,
    SIX_AXLE_MULTI_TRAILER_TRUCKS,
    SEVEN_OR_MORE_AXLE_MULTI_TRAILER_TRUCKS
}

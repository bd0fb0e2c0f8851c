package org.moveover.j2735.map;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** The kind of a lane, with the flags of that kind. */
@Choice
public sealed interface LaneTypeAttributes {
    record Vehicle(Flags<VehicleLaneFlag> flags) implements LaneTypeAttributes {}

    record Crosswalk(Flags<CrosswalkFlag> flags) implements LaneTypeAttributes {}

    record BikeLane(Flags<BikeLaneFlag> flags) implements LaneTypeAttributes {}

    record Sidewalk(Flags<SidewalkFlag> flags) implements LaneTypeAttributes {}

    record Median(Flags<BarrierFlag> flags) implements LaneTypeAttributes {}

    record Striping(Flags<StripingFlag> flags) implements LaneTypeAttributes {}

    record TrackedVehicle(Flags<TrackFlag> flags) implements LaneTypeAttributes {}

    record Parking(Flags<ParkingFlag> flags) implements LaneTypeAttributes {}

    record Unknown(int index, Octets encoding) implements LaneTypeAttributes, UnknownAlternative {}
}

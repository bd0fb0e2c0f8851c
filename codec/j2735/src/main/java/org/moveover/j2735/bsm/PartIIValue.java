package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Octets;

/** The content of a block of a BSM's part II. */
public sealed interface PartIIValue
        permits VehicleSafetyExtensions, SpecialVehicleExtensions, SupplementalVehicleExtensions, PartIIValue.Opaque {
    /** A block that this library does not know, kept as it came. */
    record Opaque(Octets encoding) implements PartIIValue {}
}

package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Open;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** One of the optional blocks of a BSM. */
@Sequence
@Name("BSMpartIIExtension")
public record PartII(
        @Name("partII-Id") @Range(max = 63) int id,

        @Name("partII-Value")
        @Open(otherwise = PartIIValue.Opaque.class)
        @Case(id = 0, type = VehicleSafetyExtensions.class)
        @Case(id = 1, type = SpecialVehicleExtensions.class)
        @Case(id = 2, type = SupplementalVehicleExtensions.class)
        PartIIValue value) {
    public static PartII of(VehicleSafetyExtensions value) {
        return new PartII(0, value);
    }

    public static PartII of(SpecialVehicleExtensions value) {
        return new PartII(1, value);
    }

    public static PartII of(SupplementalVehicleExtensions value) {
        return new PartII(2, value);
    }
}

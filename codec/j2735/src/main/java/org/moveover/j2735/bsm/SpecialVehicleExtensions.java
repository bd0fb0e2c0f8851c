package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.EmergencyDetails;

/** What an emergency or service vehicle adds to a BSM. */
@Sequence
public record SpecialVehicleExtensions(
        @Nullable EmergencyDetails vehicleAlerts,
        @Nullable EventDescription description,
        @Formerly("trailers") @Nullable TrailerData doNotUse,
        Extensions extensions)
        implements PartIIValue {
    public static SpecialVehicleExtensionsBuilder builder() {
        return new SpecialVehicleExtensionsBuilder();
    }
}

package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.itis.GenericLocations;

/** Why a vehicle cannot go on, as an ITIS code, and where it stands. */
@Sequence
public record DisabledVehicle(
        @Range(min = 523, max = 541) int statusDetails,
        @Nullable Extensible<GenericLocations> locationDetails,
        Extensions extensions) {
    public DisabledVehicle(int statusDetails) {
        this(statusDetails, null, Extensions.NONE);
    }

    public DisabledVehicle(int statusDetails, @Nullable Extensible<GenericLocations> locationDetails) {
        this(statusDetails, locationDetails, Extensions.NONE);
    }
}

package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.TrailerWeight;
import org.moveover.j2735.element.VehicleHeight;
import org.moveover.j2735.element.VehicleMass;

/** A vehicle's build and load. */
@Sequence
public record VehicleData(
        @VehicleHeight @Nullable Integer height,
        @Nullable BumperHeights bumpers,
        @VehicleMass @Nullable Integer mass,
        @Formerly("trailerWeight") @TrailerWeight @Nullable Integer doNotUse,
        Extensions extensions,
        @Nullable Boolean trailerPresent,
        @Nullable PivotPointDescription pivotPoint,
        @Nullable Axles axles,
        @Range(min = -90, max = 90) @Nullable Integer leanAngle) {
    public static VehicleDataBuilder builder() {
        return new VehicleDataBuilder();
    }
}

package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.TrailerWeight;
import org.moveover.j2735.element.VehicleHeight;
import org.moveover.j2735.element.VehicleLength;
import org.moveover.j2735.element.VehicleWidth;

/** One trailer, in the form of 2024. */
@Sequence
@Name("TrailerUnitDescJ2945Slash1B")
public record TrailerUnit(
        @VehicleWidth int width,
        @VehicleLength int length,
        @VehicleHeight @Nullable Integer height,
        @TrailerWeight @Nullable Integer weight,
        PivotPointDescription frontPivot,
        @Nullable PivotPointDescription rearPivot,
        @Nullable BumperHeights bumpers,
        @Nullable Axles axles,
        Extensions extensions) {
    public TrailerUnit(int width, int length, PivotPointDescription frontPivot) {
        this(width, length, null, null, frontPivot, null, null, null, Extensions.NONE);
    }

    public static TrailerUnitBuilder builder() {
        return new TrailerUnitBuilder();
    }
}

package org.moveover.j2735.bsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.element.OffsetB12;
import org.moveover.j2735.element.VehicleHeight;
import org.moveover.j2735.element.VehicleLength;
import org.moveover.j2735.element.VehicleWidth;
import org.moveover.j2735.element.VertOffsetB07;
import org.moveover.j2735.node.NodeOffsetPointXY;

/** One trailer or dolly, in the form of 2016. */
@Sequence
public record TrailerUnitDescription(
        boolean isDolly,
        @VehicleWidth int width,
        @VehicleLength int length,
        @VehicleHeight @Nullable Integer height,

        @Range(max = 255) @Unit("500 kg; 0 unavailable") @Nullable
        Integer mass,

        @Nullable BumperHeights bumperHeights,
        @VehicleHeight @Nullable Integer centerOfGravity,
        PivotPointDescription frontPivot,
        @Nullable PivotPointDescription rearPivot,
        @OffsetB12 @Nullable Integer rearWheelOffset,
        NodeOffsetPointXY.XY3 positionOffset,
        @VertOffsetB07 @Nullable Integer elevationOffset,
        @Size(max = 23, optional = true) List<TrailerHistoryPoint> crumbData,
        Extensions extensions) {
    public TrailerUnitDescription {
        crumbData = List.copyOf(crumbData);
    }

    public static TrailerUnitDescriptionBuilder builder() {
        return new TrailerUnitDescriptionBuilder();
    }
}

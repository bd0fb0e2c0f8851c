package org.moveover.j2735.bsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.BasicVehicleClass;

/** A vehicle's class, build and trailers. The fields that 2024 retired are still read and written. */
@Sequence
public record SupplementalVehicleExtensions(
        @BasicVehicleClass @Nullable Integer classification,
        @Nullable VehicleClassification classDetails,
        @Nullable VehicleData vehicleData,
        @Formerly("weatherReport") @Nullable WeatherReport doNotUse1,
        @Formerly("weatherProbe") @Nullable WeatherProbe doNotUse2,
        @Formerly("obstacle") @Nullable ObstacleDetection doNotUse3,
        @Nullable DisabledVehicle status,
        @Formerly("speedProfile") @Nullable SpeedProfile doNotUse4,
        @Formerly("theRTCM") @Nullable RtcmPackage doNotUse5,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions,
        @Nullable Extensible<FhwaVehicleClass> fhwaVehicleClass,
        @Size(max = 8, extensible = true, optional = true) List<TrailerUnit> trailers,
        @Nullable SchoolBus schoolBus)
        implements PartIIValue {
    public SupplementalVehicleExtensions {
        regional = List.copyOf(regional);
        trailers = List.copyOf(trailers);
    }

    public static SupplementalVehicleExtensionsBuilder builder() {
        return new SupplementalVehicleExtensionsBuilder();
    }
}

package org.moveover.j2735.bsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.VehicleType;
import org.moveover.j2735.element.BasicVehicleClass;
import org.moveover.j2735.itis.IncidentResponseEquipment;
import org.moveover.j2735.itis.ResponderGroupAffected;
import org.moveover.j2735.itis.VehicleGroupAffected;

/** A vehicle's kind, in each of several schemes. */
@Sequence
public record VehicleClassification(
        @BasicVehicleClass @Nullable Integer keyType,
        @Nullable Extensible<BasicVehicleRole> role,
        @Range(max = 100) @Nullable Integer iso3883,
        @Nullable Extensible<VehicleType> hpmsType,
        @Nullable Extensible<VehicleGroupAffected> vehicleType,
        @Nullable Extensible<IncidentResponseEquipment> responseEquip,
        @Nullable Extensible<ResponderGroupAffected> responderType,
        @Range(max = 15) @Nullable Integer fuelType,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public VehicleClassification {
        regional = List.copyOf(regional);
    }

    public static VehicleClassificationBuilder builder() {
        return new VehicleClassificationBuilder();
    }
}

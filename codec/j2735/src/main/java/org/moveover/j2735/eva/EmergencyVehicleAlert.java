package org.moveover.j2735.eva;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.EmergencyDetails;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.ResponseType;
import org.moveover.j2735.common.VehicleType;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.TemporaryId;
import org.moveover.j2735.element.VehicleMass;
import org.moveover.j2735.itis.IncidentResponseEquipment;
import org.moveover.j2735.itis.ResponderGroupAffected;
import org.moveover.j2735.itis.VehicleGroupAffected;
import org.moveover.j2735.rsa.RoadSideAlert;

/** The EVA: a responder's vehicle is here, and this is what it is doing. */
@Sequence
public record EmergencyVehicleAlert(
        @MinuteOfTheYear @Nullable Integer timeStamp,
        @TemporaryId @Nullable Octets id,
        RoadSideAlert rsaMsg,
        @Nullable Extensible<ResponseType> responseType,
        @Nullable EmergencyDetails details,
        @VehicleMass @Nullable Integer mass,
        @Nullable Extensible<VehicleType> basicType,
        @Nullable Extensible<VehicleGroupAffected> vehicleType,
        @Nullable Extensible<IncidentResponseEquipment> responseEquip,
        @Nullable Extensible<ResponderGroupAffected> responderType,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 22;

    public EmergencyVehicleAlert {
        regional = List.copyOf(regional);
    }

    public EmergencyVehicleAlert(RoadSideAlert rsaMsg) {
        this(null, null, rsaMsg, null, null, null, null, null, null, null, List.of(), Extensions.NONE);
    }

    public static EmergencyVehicleAlertBuilder builder() {
        return new EmergencyVehicleAlertBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}

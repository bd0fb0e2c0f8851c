package org.moveover.j2735.common;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.SspIndex;

/** The siren, lights and company of an emergency vehicle. */
@Sequence
public record EmergencyDetails(
        @Formerly({"sspRights", "notUsed"}) @SspIndex int doNotUse,
        SirenInUse sirenUse,
        LightbarInUse lightsUse,
        MultiVehicleResponse multi,
        @Nullable PrivilegedEvents events,
        @Nullable Extensible<ResponseType> responseType,
        Extensions extensions) {
    public static EmergencyDetailsBuilder builder() {
        return new EmergencyDetailsBuilder().doNotUse(0);
    }
}

package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Name;

/** Who carries the device. */
public enum PersonalDeviceUserType implements Extensible<PersonalDeviceUserType> {
    UNAVAILABLE,
    @Name("aPEDESTRIAN")
    PEDESTRIAN,
    @Name("aPEDALCYCLIST")
    PEDAL_CYCLIST,
    @Name("aPUBLICSAFETYWORKER")
    PUBLIC_SAFETY_WORKER,
    @Name("anANIMAL")
    ANIMAL
}

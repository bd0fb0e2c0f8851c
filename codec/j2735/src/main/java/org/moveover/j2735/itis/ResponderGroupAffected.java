package org.moveover.j2735.itis;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Hyphenated;
import org.moveover.j2735.asn1.Name;

/** Kinds of responder, in the order of their ITIS codes. */
@Hyphenated
public enum ResponderGroupAffected implements Extensible<ResponderGroupAffected> {
    EMERGENCY_VEHICLE_UNITS,
    FEDERAL_LAW_ENFORCEMENT_UNITS,
    STATE_POLICE_UNITS,
    COUNTY_POLICE_UNITS,
    LOCAL_POLICE_UNITS,
    AMBULANCE_UNITS,
    RESCUE_UNITS,
    FIRE_UNITS,
    @Name("hAZMAT-units")
    HAZMAT_UNITS,
    LIGHT_TOW_UNIT,
    HEAVY_TOW_UNIT,
    FREEWAY_SERVICE_PATROLS,
    TRANSPORTATION_RESPONSE_UNITS,
    PRIVATE_CONTRACTOR_RESPONSE_UNITS
}

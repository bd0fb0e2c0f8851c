package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.BitString;

/** Who is directing traffic. */
@BitString(size = 7, extensible = true)
public enum PublicSafetyDirectingTrafficSubType {
    UNAVAILABLE,
    POLICE_AND_TRAFFIC_OFFICERS,
    TRAFFIC_CONTROL_PERSONS,
    RAILROAD_CROSSING_GUARDS,
    CIVIL_DEFENSE_NATIONAL_GUARD_MILITARY_POLICE,
    EMERGENCY_ORGANIZATION_PERSONNEL,
    HIGHWAY_SERVICE_VEHICLE_PERSONNEL
}

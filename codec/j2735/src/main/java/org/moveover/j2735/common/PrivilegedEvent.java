package org.moveover.j2735.common;

import org.moveover.j2735.asn1.BitString;

/** One thing that an authorised vehicle may be doing. */
@BitString(size = 16)
public enum PrivilegedEvent {
    UNAVAILABLE,
    EMERGENCY_RESPONSE,
    EMERGENCY_LIGHTS_ACTIVE,
    EMERGENCY_SOUND_ACTIVE,
    NON_EMERGENCY_LIGHTS_ACTIVE,
    NON_EMERGENCY_SOUND_ACTIVE
}

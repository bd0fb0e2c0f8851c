package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.BitString;

/** The lights that are on. */
@BitString(size = 9, extensible = true)
public enum ExteriorLight {
    LOW_BEAM_HEADLIGHTS_ON,
    HIGH_BEAM_HEADLIGHTS_ON,
    LEFT_TURN_SIGNAL_ON,
    RIGHT_TURN_SIGNAL_ON,
    HAZARD_SIGNAL_ON,
    AUTOMATIC_LIGHT_CONTROL_ON,
    DAYTIME_RUNNING_LIGHTS_ON,
    FOG_LIGHT_ON,
    PARKING_LIGHTS_ON
}

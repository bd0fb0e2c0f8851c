package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.BitString;

/** Something unusual that is happening to a vehicle. */
@BitString(size = 13, extensible = true)
public enum VehicleEvent {
    HAZARD_LIGHTS,
    STOP_LINE_VIOLATION,
    ABS_ACTIVATED,
    TRACTION_CONTROL_LOSS,
    STABILITY_CONTROL_ACTIVATED,
    HAZARDOUS_MATERIALS,
    RESERVED_1,
    HARD_BRAKING,
    LIGHTS_CHANGED,
    WIPERS_CHANGED,
    FLAT_TIRE,
    DISABLED_VEHICLE,
    AIR_BAG_DEPLOYMENT,
    JACK_KNIFE
}

package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;

/** What the warning lights are showing. */
public enum LightbarInUse {
    UNAVAILABLE,
    NOT_IN_USE,
    IN_USE,
    YELLOW_CAUTION_LIGHTS,
    @Name("schooldBusLights")
    SCHOOL_BUS_LIGHTS,
    ARROW_SIGNS_ACTIVE,
    SLOW_MOVING_VEHICLE,
    FREQ_STOPS
}

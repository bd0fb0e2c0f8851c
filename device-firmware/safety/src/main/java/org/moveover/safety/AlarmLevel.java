package org.moveover.safety;

import org.moveover.zone.air.Threat;

/** The responder alarm. */
public enum AlarmLevel {
    /** Not armed, or unable to protect. */
    OFF(0),
    ARMED(1),
    APPROACHING(2),
    VIOLATING(3),
    IMMINENT(4);

    private final int number;

    AlarmLevel(int number) {
        this.number = number;
    }

    public static AlarmLevel of(Threat.Level threat) {
        return switch (threat) {
            case NONE -> ARMED;
            case APPROACHING -> APPROACHING;
            case VIOLATING -> VIOLATING;
            case IMMINENT -> IMMINENT;
        };
    }

    public int number() {
        return number;
    }
}

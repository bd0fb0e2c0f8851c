package org.moveover.safety;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Speed;

/**
 * The responder alarm of one vehicle, with all that its tones and its horn depend on.
 *
 * @param threatened whether an impact is imminent on this vehicle, or on no named one: the cause for horn and lights
 * @param excessSpeed the greatest among the threats at this level
 * @param timeToImpact the least among them; null if none has one
 */
public record Alarm(
        AlarmLevel level,
        boolean threatened,
        Speed excessSpeed,
        @Nullable Duration timeToImpact) {
    public static final Alarm OFF = new Alarm(AlarmLevel.OFF, false, Speed.ZERO, null);
    public static final Alarm ARMED = new Alarm(AlarmLevel.ARMED, false, Speed.ZERO, null);
}

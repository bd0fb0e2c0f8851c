package org.moveover.safety;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.air.Millisecond;

/** A gateway's two ideas of the time of day, each as its lead over the steady clock by which things age. */
public record Clocks(Duration system, Duration receiver) {
    public static final Clocks STEADY = new Clocks(Duration.ZERO, Duration.ZERO);

    /** A unit goes on sending a fix for up to 2 s. */
    static final Duration STALE = Duration.ofMillis(2500);

    Instant timeOfDay(Instant now) {
        return now.plus(system);
    }

    /** Either clock may be wrong, so either may vouch for a report. One that gives no time cannot be called stale. */
    boolean isFresh(@Nullable Millisecond stamp, Instant now) {
        return stamp == null || agrees(stamp, now.plus(system)) || agrees(stamp, now.plus(receiver));
    }

    static boolean agrees(Millisecond stamp, Instant time) {
        return !Recent.isOver(stamp.nearest(time), STALE, time);
    }
}

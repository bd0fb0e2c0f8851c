package org.moveover.zone.air;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** All that a BSM or a threat says of its time: the millisecond of the minute. */
public record Millisecond(int ofMinute) {
    private static final int MINUTE = 60_000;
    private static final int LEAP_MINUTE = 61_000;

    public static Millisecond of(Instant time) {
        return new Millisecond(Units.millisOfMinute(time));
    }

    /** Null for "unavailable". */
    static @Nullable Millisecond read(int steps) {
        return steps < LEAP_MINUTE ? new Millisecond(steps) : null;
    }

    /** The moment with this millisecond that is within half a minute of that time. */
    public Instant nearest(Instant time) {
        long millis = time.toEpochMilli();
        return Instant.ofEpochMilli(millis + Math.floorMod(ofMinute - millis + MINUTE / 2, MINUTE) - MINUTE / 2);
    }
}

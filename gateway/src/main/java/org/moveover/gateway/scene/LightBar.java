package org.moveover.gateway.scene;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Fix;
import org.moveover.zone.geo.Position;

/** Tells from the light bar when a crew has stopped to work, and when it is done. Not thread-safe. */
public final class LightBar {
    /** Longer than a halt at a junction on the way, and than a switch knocked by mistake. */
    private static final Duration STEADY = Duration.ofSeconds(10);

    /** A vehicle that has crept this far has made another stop. */
    private static final double ELSEWHERE_METERS = 50;

    private final Spell working = new Spell(STEADY);
    private final Spell dark = new Spell(STEADY);
    private @Nullable Boolean on;
    private boolean answered;
    private @Nullable Position place;
    private @Nullable Position answeredAt;

    public void set(boolean isOn) {
        on = isOn;
    }

    /** Called at every beat, with null while there is no fix. */
    public void watch(@Nullable Fix fix, Instant now) {
        boolean off = Boolean.FALSE.equals(on);
        boolean stopped = Boolean.TRUE.equals(on) && fix != null && !fix.speed().isAbove(Track.CREEPING);
        working.watch(stopped, now);
        dark.watch(off, now);
        answered &= !off && (fix == null || !fix.speed().isAbove(Track.DRIVING));
        if (fix != null) {
            place = fix.position();
            answered &= answeredAt == null || answeredAt.metersTo(place) < ELSEWHERE_METERS + fix.accuracy();
        }
    }

    /** Until {@link #answer} is called. */
    public boolean asksForScene(Instant now) {
        return !answered && working.hasLasted(now);
    }

    /** This stop has had its scene. If somebody ends that, the light bar does not bring it back. */
    public void answer() {
        answered = true;
        answeredAt = place;
    }

    public boolean isDone(Instant now) {
        return dark.hasLasted(now);
    }
}

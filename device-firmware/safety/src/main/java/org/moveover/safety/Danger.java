package org.moveover.safety;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Speed;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;

/** A {@link Threat} as the rules find it, before it bears the id of the vehicle that poses it. */
public record Danger(
        Threat.Level level,
        Threat.Cause cause,
        ZoneKey zone,
        TemporaryId responder,
        Speed excessSpeed,
        @Nullable Duration timeToImpact) {

    public Threat posedBy(TemporaryId vehicle) {
        return new Threat(vehicle, level, cause, zone, responder, excessSpeed, timeToImpact);
    }

    Danger atMost(Threat.Level highest) {
        return level.isAbove(highest)
                ? new Danger(highest, cause, zone, TemporaryId.NONE, excessSpeed, timeToImpact)
                : this;
    }

    Danger exceedingBy(Speed excess) {
        return new Danger(level, cause, zone, responder, excess, timeToImpact);
    }

    /** How long that distance takes; null for a vehicle that stands. */
    static @Nullable Duration timeToCover(double meters, Speed speed) {
        return speed.isAbove(Speed.ZERO)
                ? Duration.ofMillis(Math.round(1000 * Math.max(0, meters) / speed.metersPerSecond()))
                : null;
    }
}

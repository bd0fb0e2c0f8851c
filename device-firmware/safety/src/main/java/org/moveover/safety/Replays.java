package org.moveover.safety;

import java.time.Duration;
import java.time.Instant;
import org.moveover.zone.air.Millisecond;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;

/**
 * Knows a threat message that was recorded and sent again. A vehicle's clock may be wrong, but it keeps running: one
 * whose messages fall behind the clock that it first showed is not sending them now.
 */
final class Replays {
    /** Longer than a vehicle keeps its id. */
    private static final Duration MEMORY = Duration.ofMinutes(10);

    private static final int MAX_VEHICLES = 4096;

    private final Recent<TemporaryId, Duration> leads = new Recent<>(MEMORY, MAX_VEHICLES);

    boolean isReplayed(Threat threat, Instant now) {
        Millisecond stamp = threat.millisecond();
        if (stamp == null) {
            return false;
        }
        Duration lead = leads.get(threat.vehicle(), now).orElseGet(() -> Duration.between(now, stamp.nearest(now)));
        leads.put(threat.vehicle(), lead, now);
        return !Clocks.agrees(stamp, now.plus(lead));
    }
}

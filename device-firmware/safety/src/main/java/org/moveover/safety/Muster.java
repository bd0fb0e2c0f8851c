package org.moveover.safety;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.TemporaryId;

/** The responders' vehicles that stand within earshot, this one included. Not thread-safe. */
public final class Muster {
    private static final int MAX_VEHICLES = 128;
    private static final double WANDER_METERS = 5;
    private static final Duration SETTLING = Duration.ofSeconds(3);

    private final Recent<TemporaryId, Parked> parked = new Recent<>(Lineup.SILENCE, MAX_VEHICLES);

    public void hear(Responder responder, Instant now) {
        if (!Post.STOPPING.isAbove(responder.speed())) {
            parked.remove(responder.id());
            return;
        }
        Parked place = parked.get(responder.id(), now)
                .filter(before -> before.position().metersTo(responder.position()) <= WANDER_METERS)
                .map(same -> new Parked(
                        same.id(), same.position(), same.since(), Recent.isOver(same.since(), SETTLING, now)))
                .orElseGet(() -> new Parked(responder.id(), responder.position(), now, false));
        parked.put(responder.id(), place, now);
    }

    /** Equal from one call to the next for as long as nobody comes, moves or goes. */
    public Set<Parked> parked(Instant now) {
        return Set.copyOf(parked.at(now));
    }
}

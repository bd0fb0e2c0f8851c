package org.moveover.gateway;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.moveover.safety.Alarm;
import org.moveover.safety.AlarmLevel;
import org.moveover.safety.Post;
import org.moveover.safety.ResponderAlarm;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.ThreatSighting;

/** The alarm path: from a heard threat to the listener. Its lock is never held across a network or a disk. */
final class Guard {
    private static final int MAX_SIGHTINGS = 16;

    private final ResponderAlarm alarm;
    private final Consumer<AlarmLevel> listener;

    /** Only of vehicles that threaten the scene: nobody else's position is kept. */
    private final Map<TemporaryId, Position> positions = new HashMap<>();

    private List<Threat> threats = List.of();
    private Post post = Post.NOWHERE;
    private boolean fit;
    private volatile Alarm sounding = Alarm.OFF;

    Guard(TemporaryId self, Consumer<AlarmLevel> listener) {
        this.alarm = new ResponderAlarm(self);
        this.listener = listener;
    }

    synchronized void hear(AirMessage message, Instant now) {
        switch (message) {
            case Threat threat -> {
                alarm.hear(threat, now);
                update(now);
            }
            case Vehicle vehicle when isThreat(vehicle.id()) -> positions.put(vehicle.id(), vehicle.position());
            default -> {}
        }
    }

    /** Called at every beat, which is also what lets threats lapse. */
    synchronized void standAt(Post newPost, boolean isFit, Instant now) {
        post = newPost;
        fit = isFit;
        update(now);
        positions.keySet().removeIf(id -> !isThreat(id));
    }

    Alarm sounding() {
        return sounding;
    }

    /** The gravest first, and each vehicle once. */
    synchronized List<ThreatSighting> sightings() {
        var seen = new HashSet<TemporaryId>();
        return threats.stream()
                .filter(threat -> seen.add(threat.vehicle()))
                .map(threat -> new ThreatSighting(
                        threat.vehicle().toString(),
                        AlarmLevel.of(threat.level()).number(),
                        positions.get(threat.vehicle())))
                .toList();
    }

    private void update(Instant now) {
        AlarmLevel before = sounding.level();
        sounding = alarm.at(post, fit, now);
        if (sounding.level() != before) {
            listener.accept(sounding.level());
        }
        threats = alarm.threats(post, now).stream().limit(MAX_SIGHTINGS).toList();
    }

    private boolean isThreat(TemporaryId vehicle) {
        return threats.stream().anyMatch(threat -> threat.vehicle().equals(vehicle));
    }
}

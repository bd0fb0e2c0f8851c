package org.moveover.safety;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;

/** The alarm of one responder's vehicle: the highest level of all current threats to its scene. Not thread-safe. */
public final class ResponderAlarm {
    private static final Duration THREAT_LIFE = Duration.ofSeconds(1);
    private static final int MAX_THREATS_PER_LEVEL = 256;

    private record Source(TemporaryId vehicle, ZoneKey zone) {}

    private final TemporaryId self;

    /** A table for each level, so that no crowd of lesser threats can push out a graver one. */
    private final Map<Threat.Level, Recent<Source, Threat>> threats = new EnumMap<>(Threat.Level.class);

    /** The id is the one in this vehicle's EVAs. */
    public ResponderAlarm(TemporaryId self) {
        this.self = self;
    }

    /** A vehicle's word replaces its last. */
    public void hear(Threat threat, Instant now) {
        var source = new Source(threat.vehicle(), threat.zone());
        threats.values().forEach(table -> table.remove(source));
        if (threat.level() != Threat.Level.NONE) {
            threats.computeIfAbsent(threat.level(), level -> new Recent<>(THREAT_LIFE, MAX_THREATS_PER_LEVEL))
                    .put(source, threat, now);
        }
    }

    /** The current threats to a post, the gravest first. A threat counts unless it is known to be another scene's. */
    public List<Threat> threats(Post post, Instant now) {
        return threats.values().stream()
                .flatMap(table -> table.at(now).stream())
                .filter(threat -> post.isOnScene())
                .filter(threat ->
                        threat.responder().equals(self) || !post.elsewhere().contains(threat.zone()))
                .sorted(comparing(Threat::level).reversed())
                .toList();
    }

    /**
     * A vehicle that is not fit to protect never claims to, but still sounds for any danger that it does hear of.
     *
     * @param fit whether its radio and its receiver work
     */
    public AlarmLevel level(Post post, boolean fit, Instant now) {
        Threat.Level gravest =
                threats(post, now).stream().findFirst().map(Threat::level).orElse(Threat.Level.NONE);
        return post.isOnScene() && (fit || gravest.isAbove(Threat.Level.APPROACHING))
                ? AlarmLevel.of(gravest)
                : AlarmLevel.OFF;
    }
}

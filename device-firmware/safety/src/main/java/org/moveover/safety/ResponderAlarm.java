package org.moveover.safety;

import static java.util.Comparator.naturalOrder;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;

/** The alarm of one responder's vehicle: the highest level of all current threats to its scene. Not thread-safe. */
final class ResponderAlarm {
    private static final Duration THREAT_LIFE = Duration.ofSeconds(1);
    private static final int MAX_THREATS_PER_LEVEL = 256;
    private static final List<Threat.Level> GRAVEST_FIRST =
            List.of(Threat.Level.IMMINENT, Threat.Level.VIOLATING, Threat.Level.APPROACHING);

    private record Source(TemporaryId vehicle, ZoneKey zone, Witness witness) {}

    private record Report(Threat threat, Witness witness) {}

    private final TemporaryId self;

    /** A table for each level, so that no crowd of lesser threats can push out a graver one. */
    private final Map<Threat.Level, Recent<Source, Report>> threats = new EnumMap<>(Threat.Level.class);

    /** The id is the one in this vehicle's EVAs. */
    ResponderAlarm(TemporaryId self) {
        this.self = self;
    }

    /** What a witness says of a vehicle replaces what it said last. */
    void hear(Threat threat, Witness witness, Instant now) {
        var source = new Source(threat.vehicle(), threat.zone(), witness);
        threats.values().forEach(table -> table.remove(source));
        if (threat.level() != Threat.Level.NONE) {
            threats.computeIfAbsent(threat.level(), level -> new Recent<>(THREAT_LIFE, MAX_THREATS_PER_LEVEL))
                    .put(source, new Report(threat, witness), now);
        }
    }

    /** The current threats to a post, the gravest first. */
    List<Threat> threats(Post post, Instant now) {
        return GRAVEST_FIRST.stream()
                .flatMap(level -> reports(level, post, now).stream())
                .map(Report::threat)
                .toList();
    }

    /**
     * A vehicle that is not fit to protect never claims to, but still sounds for any danger that it does hear of.
     *
     * @param fit whether its radio and its receiver work
     */
    Alarm at(Post post, boolean fit, Instant now) {
        for (Threat.Level level : GRAVEST_FIRST) {
            List<Report> gravest = reports(level, post, now);
            if (!gravest.isEmpty() && (fit || level.isAbove(Threat.Level.APPROACHING))) {
                return alarmFor(level, gravest);
            }
        }
        return post.isOnScene() && fit ? Alarm.ARMED : Alarm.OFF;
    }

    /** A threat counts unless it is known to be another scene's. */
    private List<Report> reports(Threat.Level level, Post post, Instant now) {
        Recent<Source, Report> table = threats.get(level);
        if (table == null || !post.isOnScene()) {
            return List.of();
        }
        return table.at(now).stream()
                .filter(report -> report.threat.responder().equals(self)
                        || !post.elsewhere().contains(report.threat.zone()))
                .toList();
    }

    private Alarm alarmFor(Threat.Level level, List<Report> reports) {
        List<Threat> gravest = reports.stream().map(Report::threat).toList();
        return new Alarm(
                AlarmLevel.of(level),
                level == Threat.Level.IMMINENT && reports.stream().anyMatch(this::callsForHorn),
                gravest.stream().map(Threat::excessSpeed).max(naturalOrder()).orElseThrow(),
                gravest.stream()
                        .map(Threat::timeToImpact)
                        .filter(Objects::nonNull)
                        .min(naturalOrder())
                        .orElse(null));
    }

    private boolean callsForHorn(Report report) {
        TemporaryId named = report.threat.responder();
        return report.witness != Witness.DOUBTFUL_WORD && (named.equals(self) || named.equals(TemporaryId.NONE));
    }
}

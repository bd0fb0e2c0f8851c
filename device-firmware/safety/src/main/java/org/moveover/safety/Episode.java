package org.moveover.safety;

import static java.util.Comparator.comparing;
import static java.util.Comparator.nullsFirst;
import static java.util.Comparator.reverseOrder;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;

/** One vehicle for as long as it is a threat. Its track is forgotten unless it becomes a grave one. */
final class Episode {
    /** Gravest last: by level, then by the nearness of an impact, then by speed. */
    private static final Comparator<Threat> GRAVITY = comparing(Threat::level)
            .thenComparing(Threat::timeToResponder, nullsFirst(reverseOrder()))
            .thenComparing(Threat::excessSpeed);

    private static final Duration AFTERMATH = Duration.ofSeconds(2);
    private static final Duration LEAD_UP = Duration.ofSeconds(25);
    private static final int MAX_FIXES = 400;

    /** Faster than any road vehicle, and farther than a receiver strays. */
    private static final double JUMP_METERS_PER_SECOND = 80;

    private static final double JUMP_METERS = 20;

    private record Climax(
            Instant at, Threat threat, @Nullable Fix fix, Declaration scene, List<Responder> responders) {}

    private final Deque<Fix> fixes = new ArrayDeque<>();
    private @Nullable Climax climax;
    private Instant lastThreat;

    Episode(Instant now) {
        lastThreat = now;
    }

    void moveTo(Fix fix) {
        if (!fixes.isEmpty() && !fix.time().isAfter(fixes.getLast().time())) {
            return;
        }
        if (isJump(fix)) {
            // The track is the run of fixes that holds the worst moment.
            if (climax != null) {
                return;
            }
            fixes.clear();
        }
        fixes.addLast(fix);
        if (fixes.size() > MAX_FIXES) {
            Fix worst = climax == null ? null : climax.fix;
            if (worst == null || Recent.isOver(fixes.getFirst().time(), LEAD_UP, worst.time())) {
                fixes.removeFirst();
            } else {
                fixes.removeLast();
            }
        }
    }

    void add(Threat threat, Vantage vantage, Outlook outlook, Instant now) {
        boolean grave = threat.level().isAbove(Threat.Level.APPROACHING);
        if (grave || climax == null) {
            lastThreat = now;
        }
        if (grave && (climax == null || GRAVITY.compare(threat, climax.threat) > 0)) {
            Declaration scene = vantage.scenes().stream()
                    .filter(one -> ZoneKey.of(one.id()).equals(threat.zone()))
                    .findFirst()
                    .orElse(vantage.scenes().getFirst());
            Instant at = vantage.clocks().timeOfDay(now);
            climax = new Climax(
                    at, threat, fixes.peekLast(), scene, outlook.surroundings().responders());
        }
    }

    boolean isGrave() {
        return climax != null;
    }

    boolean isOver(Instant now) {
        return Recent.isOver(lastThreat, AFTERMATH, now);
    }

    Optional<Passage> passage() {
        return Optional.ofNullable(climax).map(worst -> {
            Fix then = worst.fix;
            Duration lag = then == null ? Duration.ZERO : Duration.between(then.time(), worst.at);
            return new Passage(
                    worst.at,
                    worst.threat,
                    then == null ? null : then.speed(),
                    fixes.stream().map(fix -> fix.at(fix.time().plus(lag))).toList(),
                    worst.scene,
                    worst.responders);
        });
    }

    private boolean isJump(Fix next) {
        Fix last = fixes.peekLast();
        return last != null
                && last.position().metersTo(next.position())
                        > JUMP_METERS + JUMP_METERS_PER_SECOND * Trail.secondsBetween(last.time(), next.time());
    }
}

package org.moveover.safety;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.moveover.zone.Fix;

/** The vehicle's last second or so, from which its turning and its drift across the road are told. */
final class Trail {
    private static final Duration SPAN = Duration.ofSeconds(1);
    private static final Duration LONGEST_GAP = Duration.ofSeconds(2);

    /** A fix that lies this much farther on than the speed allows is a jump, and not driving. */
    private static final double JUMP_METERS = 15;

    private final Deque<Fix> fixes = new ArrayDeque<>();

    void add(Fix fix) {
        if (!fixes.isEmpty() && !follows(fixes.getLast(), fix)) {
            fixes.clear();
        }
        fixes.addLast(fix);
        while (fixes.size() > 2 && Recent.isOver(fixes.getFirst().time(), SPAN, fix.time())) {
            fixes.removeFirst();
        }
    }

    Fix latest() {
        return fixes.getLast();
    }

    Fix earliest() {
        return fixes.getFirst();
    }

    double seconds() {
        return secondsBetween(earliest().time(), latest().time());
    }

    /** Metres up for each metre driven; zero if that cannot be told. */
    double grade() {
        Double from = earliest().elevation();
        Double to = latest().elevation();
        double driven = earliest().position().metersTo(latest().position());
        return from == null || to == null || driven < 1 ? 0 : (to - from) / driven;
    }

    private static boolean follows(Fix before, Fix fix) {
        double seconds = secondsBetween(before.time(), fix.time());
        return seconds > 0
                && seconds <= LONGEST_GAP.toSeconds()
                && before.position().metersTo(fix.position()) <= fix.speed().metersPerSecond() * seconds + JUMP_METERS;
    }

    static double secondsBetween(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1000.0;
    }
}

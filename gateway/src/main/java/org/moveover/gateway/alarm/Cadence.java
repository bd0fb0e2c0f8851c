package org.moveover.gateway.alarm;

import java.time.Duration;
import java.util.Optional;
import org.moveover.safety.Alarm;

/**
 * A tone that repeats.
 *
 * @param period from the start of one to the start of the next
 * @param volume amplitude, from 0 to 1
 */
public record Cadence(double hertz, Duration length, Duration period, double volume) {
    private static final Duration BURST = Duration.ofMillis(200);

    /** 20 dB under the loudest. */
    private static final Cadence HEARTBEAT = new Cadence(220, Duration.ofMillis(100), Duration.ofSeconds(10), 0.1);

    private static final Cadence IMMINENT = new Cadence(440, BURST, Duration.ofMillis(250), 1);

    /** A violator this far away sounds slowest and lowest, and one this near fastest and highest. */
    private static final double FAR_SECONDS = 12;

    private static final double NEAR_SECONDS = 2;
    private static final double LOUDEST_EXCESS_MPH = 25;

    /** Empty for silence. */
    public static Optional<Cadence> of(Alarm alarm) {
        return switch (alarm.level()) {
            case OFF -> Optional.empty();
            case ARMED, APPROACHING -> Optional.of(HEARTBEAT);
            case VIOLATING -> Optional.of(violating(alarm));
            case IMMINENT -> Optional.of(IMMINENT);
        };
    }

    /** Always slower and softer than level 4, so that the two cannot be confused. */
    private static Cadence violating(Alarm alarm) {
        Duration timeToImpact = alarm.timeToImpact();
        double seconds = timeToImpact == null ? FAR_SECONDS : timeToImpact.toMillis() / 1000.0;
        double nearness = Math.clamp((FAR_SECONDS - seconds) / (FAR_SECONDS - NEAR_SECONDS), 0, 1);
        double excess = Math.clamp(alarm.excessSpeed().inMph() / LOUDEST_EXCESS_MPH, 0, 1);
        double perSecond = 0.5 + 2 * nearness;
        return new Cadence(
                220 + 220 * nearness, BURST, Duration.ofMillis(Math.round(1000 / perSecond)), 0.3 + 0.4 * excess);
    }
}

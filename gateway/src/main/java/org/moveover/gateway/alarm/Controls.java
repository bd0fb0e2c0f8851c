package org.moveover.gateway.alarm;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Supplier;
import org.moveover.safety.Alarm;
import org.moveover.safety.AlarmLevel;
import org.moveover.zone.Speed;

/** The crew's test and hush, which change what is heard of the alarm and never the alarm itself. */
public final class Controls {
    private static final Duration HUSH = Duration.ofMinutes(2);
    private static final Duration TEST = Duration.ofSeconds(2);
    private static final Alarm WORST = new Alarm(AlarmLevel.IMMINENT, true, Speed.ZERO, null);

    private final Supplier<Alarm> alarm;
    private final InstantSource clock;
    private volatile Instant hushEnds = Instant.EPOCH;
    private volatile Instant testEnds = Instant.EPOCH;

    /**
     * The alarm at one moment.
     *
     * @param audible what tones, horn and lights follow
     * @param hushSeconds left; 0 if it is not hushed
     */
    public record State(Alarm real, Alarm audible, boolean testing, long hushSeconds) {
        public boolean soundsHorn() {
            return audible.level() == AlarmLevel.IMMINENT && audible.threatened();
        }
    }

    public Controls(Supplier<Alarm> alarm, InstantSource clock) {
        this.alarm = alarm;
        this.clock = clock;
    }

    /** Sounds level 4 on everything. A real threat cuts it short. */
    public void test() {
        testEnds = clock.instant().plus(TEST);
    }

    /** Silences all but level 4, and ends by itself. */
    public void hush() {
        hushEnds = clock.instant().plus(HUSH);
    }

    public void endHush() {
        hushEnds = Instant.EPOCH;
    }

    public State state() {
        Alarm real = alarm.get();
        Instant now = clock.instant();
        long hushSeconds =
                Math.max(0, Math.ceilDiv(Duration.between(now, hushEnds).toMillis(), 1000));
        if (now.isBefore(testEnds) && real.level().number() < AlarmLevel.VIOLATING.number()) {
            return new State(real, WORST, true, hushSeconds);
        }
        boolean hushed = hushSeconds > 0 && real.level() != AlarmLevel.IMMINENT;
        return new State(real, hushed ? Alarm.OFF : real, false, hushSeconds);
    }
}

package org.moveover.gateway.alarm;

import java.time.Duration;

/**
 * Shares the talk group with the people on it. However long a threat lasts, the key is held for 10 s at most, and from
 * then on for one second in five.
 */
final class Airtime {
    private static final long FULL_MICROS = 10_000_000;

    /** Only what is urgent may spend this, so that no lesser threat leaves level 4 without a voice. */
    private static final long RESERVE_MICROS = 5_000_000;

    /** The key is not taken for less. */
    private static final long SPELL_MICROS = 1_000_000;

    /** Seconds of rest that earn one of sending. */
    private static final int REST = 4;

    private long credit = FULL_MICROS;
    private boolean held;

    /** Whether the key may be held for the next step of time. */
    boolean grant(boolean wanted, boolean urgent, Duration step) {
        long micros = step.toNanos() / 1000;
        held = wanted && credit - (urgent ? 0 : RESERVE_MICROS) >= (held ? micros : SPELL_MICROS);
        credit = held ? credit - micros : Math.min(FULL_MICROS, credit + micros / REST);
        return held;
    }
}

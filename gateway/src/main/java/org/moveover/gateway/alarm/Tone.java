package org.moveover.gateway.alarm;

import static org.moveover.platform.sound.Speaker.SAMPLES_PER_SECOND;

import java.time.Duration;

/** One burst, placed in a stream of samples. */
record Tone(long start, long length, double hertz, double volume) {
    /** 5 ms. A tone that starts or stops at once clicks. */
    private static final double RAMP = SAMPLES_PER_SECOND / 200.0;

    /** Radios pass little under 300 Hz. With its overtones, a tone of 220 Hz is still heard at that pitch. */
    private static final double[] PARTIALS = {0.62, 0.3, 0.22};

    static long samples(Duration time) {
        return time.toMillis() * SAMPLES_PER_SECOND / 1000;
    }

    long end() {
        return start + length;
    }

    /** From -1 to 1; 0 before and after it. */
    double at(long sample) {
        if (sample < start || sample >= end()) {
            return 0;
        }
        double phase = 2 * Math.PI * hertz * (double) (sample - start) / SAMPLES_PER_SECOND;
        double wave = 0;
        for (int i = 0; i < PARTIALS.length; i++) {
            wave += PARTIALS[i] * Math.sin((i + 1) * phase);
        }
        return volume * wave * Math.min(1, (double) Math.min(sample - start, end() - sample) / RAMP);
    }
}

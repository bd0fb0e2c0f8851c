package org.moveover.platform;

import java.time.Instant;
import java.time.InstantSource;

/** The system's time at the start, plus the time since. Setting the system's clock does not make things older. */
public final class SteadyClock implements InstantSource {
    private final Instant start = Instant.now();
    private final long startNanos = System.nanoTime();

    @Override
    public Instant instant() {
        return start.plusNanos(System.nanoTime() - startNanos);
    }
}

package org.moveover.platform;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** Logs a fault that may recur thousands of times a second: ten in any ten seconds, and a count of the rest. */
public final class Complaints {
    private static final Duration WINDOW = Duration.ofSeconds(10);
    private static final int PER_WINDOW = 10;

    private final InstantSource clock = new SteadyClock();
    private final Logger log;
    private final Level level;
    private Instant windowEnd = Instant.MIN;
    private int count;

    public Complaints(Logger log, Level level) {
        this.log = log;
        this.level = level;
    }

    public void add(String complaint) {
        add(complaint, null);
    }

    public synchronized void add(String complaint, @Nullable Throwable cause) {
        Instant now = clock.instant();
        if (now.isAfter(windowEnd)) {
            if (count > PER_WINDOW) {
                log.log(level, (count - PER_WINDOW) + " more faults like the last were not logged");
            }
            windowEnd = now.plus(WINDOW);
            count = 0;
        }
        if (++count <= PER_WINDOW) {
            log.log(level, complaint, cause);
        }
    }
}

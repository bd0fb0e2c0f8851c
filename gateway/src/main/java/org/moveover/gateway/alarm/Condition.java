package org.moveover.gateway.alarm;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a piece of hardware works, as its last use showed. One thread uses it; any may ask. */
public final class Condition {
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration STUCK = Duration.ofSeconds(3);

    /** Something that is done to the hardware. */
    public interface Use {
        void run() throws IOException;
    }

    private final String name;
    private final InstantSource clock;
    private volatile @Nullable String failure;
    private volatile Instant stuckAt = Instant.MAX;
    private Instant nextTry = Instant.MIN;

    /** The name is as a crew would say it: "horn". */
    public Condition(String name, InstantSource clock) {
        this.name = name;
        this.clock = clock;
    }

    /** Returns whether it was done. What has failed is tried once a second. */
    public boolean attempt(Use use) {
        if (clock.instant().isBefore(nextTry)) {
            return false;
        }
        stuckAt = clock.instant().plus(STUCK);
        try {
            use.run();
            failure = null;
            return true;
        } catch (IOException e) {
            String cause = "Its " + name + " does not work: " + e.getMessage();
            if (!cause.equals(failure)) {
                System.getLogger(Condition.class.getName()).log(Level.WARNING, cause);
            }
            failure = cause;
            nextTry = clock.instant().plus(RETRY);
            return false;
        } finally {
            stuckAt = Instant.MAX;
        }
    }

    public Optional<String> problem() {
        return clock.instant().isAfter(stuckAt)
                ? Optional.of("Its " + name + " does not answer")
                : Optional.ofNullable(failure);
    }
}

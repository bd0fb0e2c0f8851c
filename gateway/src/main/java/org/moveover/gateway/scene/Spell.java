package org.moveover.gateway.scene;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Tells when something has been so for long enough without a break. */
public final class Spell {
    private final Duration length;
    private @Nullable Instant since;

    public Spell(Duration length) {
        this.length = length;
    }

    public void watch(boolean holds, Instant now) {
        if (!holds) {
            reset();
        } else if (since == null) {
            since = now;
        }
    }

    public void reset() {
        since = null;
    }

    public boolean hasLasted(Instant now) {
        return since != null && !now.isBefore(since.plus(length));
    }
}

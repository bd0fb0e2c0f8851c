package org.moveover.gateway.alarm;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.wiring.Output;

/** Keeps one output as it is wanted. One thread calls {@link #beat}. */
public final class Relay {
    /** An output is told again this often, so that a broken one is found before it is needed. */
    private static final Duration PROOF = Duration.ofSeconds(30);

    private final Output output;
    private final BooleanSupplier wanted;
    private final Condition condition;
    private final InstantSource clock;

    /** Null where it is not known: at the start, when a crash may have left it on, and after a failure. */
    private @Nullable Boolean state;

    private Instant proofDue = Instant.MIN;

    public Relay(Output output, BooleanSupplier wanted, Condition condition, InstantSource clock) {
        this.output = output;
        this.wanted = wanted;
        this.condition = condition;
        this.clock = clock;
    }

    public void beat() {
        boolean on = wanted.getAsBoolean();
        if (state == null || state != on || clock.instant().isAfter(proofDue)) {
            state = condition.attempt(() -> output.set(on)) ? on : null;
            proofDue = clock.instant().plus(PROOF);
        }
    }
}

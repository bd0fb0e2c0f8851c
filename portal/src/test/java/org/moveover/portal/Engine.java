package org.moveover.portal;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The two databases. One portal on each serves all tests, which keep apart by each using a map of its own. */
public enum Engine {
    H2,
    POSTGIS;

    /** A start that failed, or was skipped, is not tried again for each test. */
    private static final Map<Engine, CompletableFuture<TestPortal>> RUNNING = new EnumMap<>(Engine.class);

    public TestPortal portal() {
        try {
            return RUNNING.computeIfAbsent(
                            this,
                            engine -> CompletableFuture.supplyAsync(
                                    () -> new TestPortal(engine == H2 ? "" : Postgis.start()), Runnable::run))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

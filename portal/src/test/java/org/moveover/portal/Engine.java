package org.moveover.portal;

import java.util.EnumMap;
import java.util.Map;

/** The two databases. One portal on each serves all tests, which keep apart by each using a map of its own. */
public enum Engine {
    H2,
    POSTGIS;

    private static final Map<Engine, TestPortal> RUNNING = new EnumMap<>(Engine.class);

    public TestPortal portal() {
        return RUNNING.computeIfAbsent(this, engine -> new TestPortal(engine == H2 ? "" : Postgis.start()));
    }
}

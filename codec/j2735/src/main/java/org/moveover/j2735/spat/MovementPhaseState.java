package org.moveover.j2735.spat;

import org.moveover.j2735.asn1.Hyphenated;
import org.moveover.j2735.asn1.Name;

/** What a signal shows, by what it means. */
@Hyphenated
public enum MovementPhaseState {
    UNAVAILABLE,
    DARK,
    @Name("stop-Then-Proceed")
    STOP_THEN_PROCEED,
    @Name("stop-And-Remain")
    STOP_AND_REMAIN,
    @Name("pre-Movement")
    PRE_MOVEMENT,
    @Name("permissive-Movement-Allowed")
    PERMISSIVE_MOVEMENT_ALLOWED,
    @Name("protected-Movement-Allowed")
    PROTECTED_MOVEMENT_ALLOWED,
    PERMISSIVE_CLEARANCE,
    PROTECTED_CLEARANCE,
    @Name("caution-Conflicting-Traffic")
    CAUTION_CONFLICTING_TRAFFIC
}

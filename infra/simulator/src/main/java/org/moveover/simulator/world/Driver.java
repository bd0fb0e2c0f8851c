package org.moveover.simulator.world;

import org.moveover.zone.Zone;

/** Ways of driving past a zone. No simulated driver hits anything. */
public enum Driver {
    /** Comes in the closing lane, and merges and slows before any alert is due. */
    CAREFUL,
    /** Keeps to an open lane, ten over the posted speed all the way. */
    SPEEDING,
    /** Heads for the responder at the posted speed, and swerves or stops only at the last moment. */
    INATTENTIVE,
    /** Passes on the other carriageway, which is taken to lie just beyond the left shoulder. */
    ONCOMING;

    /** From a few seconds before the first alert could come to a little past the zone. */
    public Trip past(Zone zone) {
        var plans = new Plans(zone);
        return switch (this) {
            case CAREFUL -> plans.careful();
            case SPEEDING -> plans.speeding();
            case INATTENTIVE -> plans.inattentive();
            case ONCOMING -> plans.oncoming();
        };
    }
}

package org.moveover.safety;

import org.moveover.zone.Fix;
import org.moveover.zone.air.Responder;

/** Tells a road that passes over or under a responder from the responder's own. In doubt they are the same road. */
final class Overpass {
    /** Less than a bridge's clearance, and more than any two antennas' heights differ. */
    private static final double LEAST_METERS = 4.5;

    /** Receivers that disagree on the geoid differ by more than this, and that must not silence a warning. */
    private static final double MOST_METERS = 15;

    /** A receiver's height is this many times worse than its position. */
    private static final double VERTICAL_DILUTION = 2;

    /** The radius of a freeway's sharpest crest. Slower roads have sharper ones, but are warned of from nearer. */
    private static final double CREST_METERS = 6000;

    private Overpass() {}

    /** Whether the vehicle would miss the responder's height both on the level and on its present grade. */
    static boolean separates(Trail trail, Responder responder) {
        Fix fix = trail.latest();
        Double ours = fix.elevation();
        Double its = responder.elevation();
        Double itsAccuracy = responder.accuracy();
        if (ours == null || its == null || itsAccuracy == null) {
            return false;
        }
        double meters = fix.position().metersTo(responder.position());
        double rise = its - ours;
        double climb = trail.grade() * meters;
        double miss = Math.abs(rise - Math.clamp(rise, Math.min(0, climb), Math.max(0, climb)));
        double doubt = Math.max(LEAST_METERS, VERTICAL_DILUTION * Math.hypot(fix.accuracy(), itsAccuracy));
        return miss > doubt + meters * meters / (2 * CREST_METERS) && miss <= MOST_METERS;
    }
}

package org.moveover.zone.air;

/** The phrases of SAE J2540 (ITIS) that we send. */
final class Phrases {
    static final int SPEED_LIMIT = 268;
    static final int INCIDENT = 531;
    static final int CLOSED_TO_TRAFFIC = 769;
    static final int CLOSED = 770;
    static final int CLOSED_AHEAD = 771;
    static final int EMERGENCY_VEHICLES_ON_ROADWAY = 1796;
    static final int PREPARE_TO_STOP = 7186;
    static final int KEEP_TO_THE_RIGHT = 7425;
    static final int KEEP_TO_THE_LEFT = 7426;
    static final int REDUCE_YOUR_SPEED = 7443;
    static final int THROUGH_LANES = 8194;
    static final int LEFT_LANE = 8195;
    static final int RIGHT_LANE = 8196;
    static final int CENTER_LANE = 8197;
    static final int RIGHT_SHOULDER = 8208;
    static final int LEFT_SHOULDER = 8209;
    static final int MPH = 8720;

    private static final int SMALL_NUMBERS = 12_544;

    private Phrases() {}

    /** A whole number from 1 to 255. */
    static int number(int number) {
        return SMALL_NUMBERS + number;
    }
}

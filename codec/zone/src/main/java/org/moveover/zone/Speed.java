package org.moveover.zone;

/** A speed. Code works in metres a second; signs and people use miles an hour. */
public record Speed(double metersPerSecond) implements Comparable<Speed> {
    public static final Speed ZERO = new Speed(0);

    private static final double MPH = 0.44704;

    public static Speed mph(double mph) {
        return new Speed(mph * MPH);
    }

    public static Speed kmh(double kmh) {
        return new Speed(kmh / 3.6);
    }

    public double inMph() {
        return metersPerSecond / MPH;
    }

    /** As a sign would give it. */
    public int wholeMph() {
        return (int) Math.round(inMph());
    }

    public Speed plus(Speed other) {
        return new Speed(metersPerSecond + other.metersPerSecond);
    }

    public Speed minus(Speed other) {
        return new Speed(metersPerSecond - other.metersPerSecond);
    }

    public boolean isAbove(Speed other) {
        return metersPerSecond > other.metersPerSecond;
    }

    @Override
    public int compareTo(Speed other) {
        return Double.compare(metersPerSecond, other.metersPerSecond);
    }
}

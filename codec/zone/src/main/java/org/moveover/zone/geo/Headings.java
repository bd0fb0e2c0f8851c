package org.moveover.zone.geo;

/** Arithmetic on angles in degrees. */
public final class Headings {
    private Headings() {}

    /** The same direction, from 0 up to 360. */
    public static double normal(double degrees) {
        return (degrees % 360 + 360) % 360;
    }

    /** The same angle, from -180 to 180. */
    public static double signed(double degrees) {
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }

    /** How far apart two directions are, from 0 to 180. */
    public static double apart(double a, double b) {
        return Math.abs(signed(b - a));
    }
}

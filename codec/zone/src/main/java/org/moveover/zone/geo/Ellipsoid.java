package org.moveover.zone.geo;

/**
 * The size of a degree on WGS 84. A geodesy library would solve a geodesic for each pair of points; matching every fix
 * to every segment needs the plane at hand, which is exact to millimetres over the length of a road segment.
 */
final class Ellipsoid {
    private static final double EQUATORIAL_METERS_PER_DEGREE = Math.toRadians(6_378_137);
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

    private Ellipsoid() {}

    static double metersPerDegreeNorth(double lat) {
        double w = w(lat);
        return EQUATORIAL_METERS_PER_DEGREE * (1 - ECCENTRICITY_SQUARED) / (w * w * w);
    }

    static double metersPerDegreeEast(double lat) {
        return EQUATORIAL_METERS_PER_DEGREE * Math.cos(Math.toRadians(lat)) / w(lat);
    }

    private static double w(double lat) {
        double sin = Math.sin(Math.toRadians(lat));
        return Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
    }
}

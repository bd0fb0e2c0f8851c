package org.moveover.zone.geo;

/** Metres east and north, for positions up to some tens of kilometres apart. */
public record Displacement(double east, double north) {
    public static Displacement between(Position from, Position to) {
        double midLat = (from.lat() + to.lat()) / 2;
        return new Displacement(
                Headings.signed(to.lon() - from.lon()) * Ellipsoid.metersPerDegreeEast(midLat),
                (to.lat() - from.lat()) * Ellipsoid.metersPerDegreeNorth(midLat));
    }

    public static Displacement toward(double heading, double meters) {
        double radians = Math.toRadians(heading);
        return new Displacement(meters * Math.sin(radians), meters * Math.cos(radians));
    }

    public double meters() {
        return Math.sqrt(east * east + north * north);
    }

    public double heading() {
        return Headings.normal(Math.toDegrees(Math.atan2(east, north)));
    }
}

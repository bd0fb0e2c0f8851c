package org.moveover.j2735;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.Latitude;

/** Metres east and north of a point on WGS 84, good to millimetres over the few kilometres that a path of 2009 spans. */
record Plane(Position3D origin) {
    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;
    private static final double RADIANS_PER_UNIT = Math.toRadians(1.0 / Latitude.PER_DEGREE);
    private static final double FULL_CIRCLE = 360.0 * Latitude.PER_DEGREE;

    /** The plane whose origin is in the middle of the box around the points. */
    static Plane amid(List<Position3D> points) {
        var first = new Plane(points.getFirst());
        IntSummaryStatistics north =
                points.stream().mapToInt(it -> it.lat() - first.origin.lat()).summaryStatistics();
        IntSummaryStatistics east =
                points.stream().mapToInt(it -> (int) first.unitsEastOf(it)).summaryStatistics();
        return new Plane(first.shifted(middle(north), middle(east)));
    }

    double eastOf(Position3D point) {
        return unitsEastOf(point) * metersPerUnitEast(midway(point.lat() - origin.lat()));
    }

    double northOf(Position3D point) {
        int units = point.lat() - origin.lat();
        return units * metersPerUnitNorth(midway(units));
    }

    Position3D positionAt(double east, double north) {
        double lat = midway(north / metersPerUnitNorth(midway(0)));
        return shifted(north / metersPerUnitNorth(lat), east / metersPerUnitEast(lat));
    }

    /** The position so many units of 1e-7 degree north and east. It stops at the poles. */
    Position3D shifted(double lat, double lon) {
        return Position3D.ofDegrees(
                Math.clamp((origin.lat() + lat) / Latitude.PER_DEGREE, -90, 90),
                Math.IEEEremainder(origin.lon() + lon, FULL_CIRCLE) / Latitude.PER_DEGREE);
    }

    private double unitsEastOf(Position3D point) {
        return Math.IEEEremainder((double) point.lon() - origin.lon(), FULL_CIRCLE);
    }

    /** The latitude, in radians, halfway to a point so many units north. */
    private double midway(double unitsNorth) {
        return (origin.lat() + unitsNorth / 2) * RADIANS_PER_UNIT;
    }

    private static double metersPerUnitNorth(double lat) {
        return RADIANS_PER_UNIT * EQUATORIAL_RADIUS * (1 - ECCENTRICITY_SQUARED) / Math.pow(flattening(lat), 3);
    }

    private static double metersPerUnitEast(double lat) {
        return RADIANS_PER_UNIT * EQUATORIAL_RADIUS * Math.cos(lat) / flattening(lat);
    }

    private static double flattening(double lat) {
        return Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(lat), 2));
    }

    private static double middle(IntSummaryStatistics range) {
        return ((double) range.getMin() + range.getMax()) / 2;
    }
}

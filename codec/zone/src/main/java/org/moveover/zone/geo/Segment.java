package org.moveover.zone.geo;

/** One straight piece of a line, with the plane in which it is measured. */
final class Segment {
    private final Position from;
    private final double eastScale;
    private final double northScale;
    private final double unitEast;
    private final double unitNorth;
    private final double length;
    private final double heading;

    Segment(Position from, Position to) {
        var span = Displacement.between(from, to);
        double midLat = (from.lat() + to.lat()) / 2;
        this.from = from;
        this.eastScale = Ellipsoid.metersPerDegreeEast(midLat);
        this.northScale = Ellipsoid.metersPerDegreeNorth(midLat);
        this.length = span.meters();
        this.heading = span.heading();
        this.unitEast = span.east() / length;
        this.unitNorth = span.north() / length;
    }

    double length() {
        return length;
    }

    double heading() {
        return heading;
    }

    Position pointAt(double along, double offset) {
        return new Position(
                Headings.signed(from.lon() + (along * unitEast + offset * unitNorth) / eastScale),
                from.lat() + (along * unitNorth - offset * unitEast) / northScale);
    }

    double along(Position position) {
        return east(position) * unitEast + north(position) * unitNorth;
    }

    double offset(Position position) {
        return east(position) * unitNorth - north(position) * unitEast;
    }

    double squaredMetersTo(Position position) {
        double along = along(position);
        double beyond = along - Math.clamp(along, 0, length);
        double offset = offset(position);
        return beyond * beyond + offset * offset;
    }

    private double east(Position position) {
        return Headings.signed(position.lon() - from.lon()) * eastScale;
    }

    private double north(Position position) {
        return (position.lat() - from.lat()) * northScale;
    }
}

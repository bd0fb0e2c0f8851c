package org.moveover.portal.storage;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/**
 * Converts to and from the geometry that the database holds. Queries select by box, with {@code &&}, and measure in
 * Java: that operator uses the spatial index on both databases, whose distance functions disagree.
 */
public final class Geometries {
    private static final GeometryFactory WGS_84 = new GeometryFactory(new PrecisionModel(), 4326);

    private Geometries() {}

    public static Geometry box(Bounds bounds) {
        return WGS_84.toGeometry(new Envelope(bounds.west(), bounds.east(), bounds.south(), bounds.north()));
    }

    public static LineString stored(Line line) {
        return WGS_84.createLineString(
                line.points().stream().map(Geometries::coordinate).toArray(Coordinate[]::new));
    }

    public static Point stored(Position position) {
        return WGS_84.createPoint(coordinate(position));
    }

    public static Line line(LineString stored) {
        return new Line(Arrays.stream(stored.getCoordinates())
                .map(point -> new Position(point.x, point.y))
                .toList());
    }

    public static Position position(Point stored) {
        return new Position(stored.getX(), stored.getY());
    }

    private static Coordinate coordinate(Position position) {
        return new Coordinate(position.lon(), position.lat());
    }
}

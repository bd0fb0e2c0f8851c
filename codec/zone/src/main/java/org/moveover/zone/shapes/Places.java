package org.moveover.zone.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.common.Circle;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.node.NodeLL;
import org.moveover.j2735.node.NodeLatLon;
import org.moveover.j2735.node.NodeOffsetPointLL;
import org.moveover.j2735.node.NodeOffsetPointXY;
import org.moveover.j2735.node.NodeXY;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Position;

/** J2735's positions and chains of offsets as places on Earth. What is unavailable, or not on Earth, is left out. */
final class Places {
    private static final double CENTIMETER = 0.01;

    private Places() {}

    /** From units of 1e-7 degree. */
    static Optional<Position> of(double lat, double lon) {
        return ofDegrees(lat / Latitude.PER_DEGREE, lon / Latitude.PER_DEGREE);
    }

    static Optional<Position> of(@Nullable Position3D position) {
        return position == null ? Optional.empty() : of(position.lat(), position.lon());
    }

    /** A position so many units of 1e-7 degree north and east of another. */
    static Optional<Position> shifted(Position from, double lat, double lon) {
        return ofDegrees(
                from.lat() + lat / Latitude.PER_DEGREE,
                Math.IEEEremainder(from.lon() + lon / Latitude.PER_DEGREE, 360));
    }

    private static Optional<Position> ofDegrees(double lat, double lon) {
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? Optional.of(new Position(lon, lat)) : Optional.empty();
    }

    /** What a zoom multiplies offsets by. */
    static int scale(@Nullable Integer zoom) {
        return zoom == null ? 1 : 1 << zoom;
    }

    static double meters(@Nullable Integer centimeters) {
        return centimeters == null ? 0 : centimeters * CENTIMETER;
    }

    static Optional<Figure> circle(Circle circle) {
        return of(circle.center()).map(center -> new Figure.Circle(center, circle.radiusMeters()));
    }

    static List<Position> xy(Optional<Position> anchor, List<NodeXY> nodes, int scale) {
        double step = scale * CENTIMETER;
        return chain(anchor, nodes, (before, node) -> switch (node.delta()) {
            case NodeOffsetPointXY.Offset offset ->
                before.map(from -> from.moved(new Displacement(offset.x() * step, offset.y() * step)));
            case NodeLatLon absolute -> of(absolute.lat(), absolute.lon());
            case NodeOffsetPointXY.RegionSpecific regional -> Optional.empty();
        });
    }

    static List<Position> ll(Optional<Position> anchor, List<NodeLL> nodes, double scale) {
        return chain(anchor, nodes, (before, node) -> switch (node.delta()) {
            case NodeOffsetPointLL.Offset offset ->
                before.flatMap(from -> shifted(from, offset.lat() * scale, offset.lon() * scale));
            case NodeLatLon absolute -> of(absolute.lat(), absolute.lon());
            case NodeOffsetPointLL.RegionSpecific regional -> Optional.empty();
        });
    }

    /** Places each node from the one before. With one node that cannot be placed there is no shape, only a guess. */
    static <N> List<Position> chain(
            Optional<Position> anchor, List<N> nodes, BiFunction<Optional<Position>, N, Optional<Position>> place) {
        var points = new ArrayList<Position>();
        Optional<Position> point = anchor;
        for (N node : nodes) {
            point = place.apply(point, node);
            if (point.isEmpty()) {
                return List.of();
            }
            points.add(point.get());
        }
        return points;
    }
}

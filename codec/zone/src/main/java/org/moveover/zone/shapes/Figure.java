package org.moveover.zone.shapes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/** A shape on the ground. */
sealed interface Figure {
    boolean contains(Position position);

    /** The corridor along the points, or a point if they are all one. A width of 0 is one that is not known. */
    static Optional<Figure> along(List<Position> points, double widthMeters) {
        return Line.canJoin(points)
                ? Optional.of(new Corridor(new Line(points), widthMeters))
                : points.stream().findFirst().map(point -> new Circle(point, widthMeters / 2));
    }

    /** The polygon with these corners, or the line between them if they are too few. */
    static Optional<Figure> within(List<Position> corners) {
        return corners.stream().distinct().count() < 3 ? along(corners, 0) : Optional.of(new Polygon(corners));
    }

    static Figure at(Position position) {
        return new Circle(position, 0);
    }

    /** Its ends are square. */
    record Corridor(Line line, double widthMeters) implements Figure {
        @Override
        public boolean contains(Position position) {
            var station = line.locate(position);
            return station.along() >= 0
                    && station.along() <= line.length()
                    && Math.abs(station.offset()) <= widthMeters / 2;
        }
    }

    record Circle(Position center, double radiusMeters) implements Figure {
        private static final int CORNERS = 64;

        @Override
        public boolean contains(Position position) {
            return center.metersTo(position) <= radiusMeters;
        }

        Polygon outline() {
            return new Polygon(IntStream.range(0, CORNERS)
                    .mapToObj(i -> center.moved(-360.0 * i / CORNERS, radiusMeters))
                    .toList());
        }
    }

    record Polygon(List<Position> corners) implements Figure {
        /** Counts the edges that a ray to the east crosses. */
        @Override
        public boolean contains(Position position) {
            boolean inside = false;
            Displacement from = Displacement.between(position, corners.getLast());
            for (Position corner : corners) {
                Displacement to = Displacement.between(position, corner);
                if ((from.north() > 0) != (to.north() > 0) && (turn(from, to) > 0) == (to.north() > 0)) {
                    inside = !inside;
                }
                from = to;
            }
            return inside;
        }

        /** The corners as GeoJSON wants them: anticlockwise, and ending where they began. */
        List<Position> ring() {
            Position origin = corners.getFirst();
            int count = corners.getLast().equals(origin) ? corners.size() - 1 : corners.size();
            List<Position> ring = IntStream.rangeClosed(0, count)
                    .mapToObj(i -> corners.get(i % count))
                    .toList();
            double area = IntStream.range(0, count)
                    .mapToDouble(i -> turn(
                            Displacement.between(origin, ring.get(i)), Displacement.between(origin, ring.get(i + 1))))
                    .sum();
            return area < 0 ? ring.reversed() : ring;
        }

        /** Positive if the second lies anticlockwise from the first. */
        private static double turn(Displacement a, Displacement b) {
            return a.east() * b.north() - a.north() * b.east();
        }
    }
}

package org.moveover.zone.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A directed polyline. Distances before its first point and beyond its last continue the end segments. */
public final class Line {
    /** Points closer than this are one point: they have no direction between them. */
    private static final double SAME_POINT_METERS = 0.02;

    /** A corner's parallel is cut at this many times the offset, or a hairpin would throw it far away. */
    private static final double MITRE_LIMIT = 2;

    private static final int SAMPLING = 16;

    /** Each segment measures in a plane of its own, and two of them differ a little on a far point. */
    private static final double PLANE_SLACK = 0.95;

    private final List<Position> points;
    private final Segment[] segments;
    private final double[] stations;

    /**
     * Repeated points are dropped.
     *
     * @throws IllegalArgumentException if fewer than two remain
     */
    public Line(List<Position> positions) {
        points = distinct(positions);
        if (points.size() < 2) {
            throw new IllegalArgumentException("a line needs at least two different points");
        }
        segments = new Segment[points.size() - 1];
        stations = new double[points.size()];
        for (int i = 0; i < segments.length; i++) {
            segments[i] = new Segment(points.get(i), points.get(i + 1));
            stations[i + 1] = stations[i] + segments[i].length();
        }
    }

    public static Line of(Position... positions) {
        return new Line(List.of(positions));
    }

    /** Whether the positions hold the two different points that a line needs. */
    public static boolean canJoin(List<Position> positions) {
        return distinct(positions).size() >= 2;
    }

    public List<Position> points() {
        return points;
    }

    public double length() {
        return stations[segments.length];
    }

    public Bounds bounds() {
        return Bounds.of(points);
    }

    /** The distance along the line of the point with that index. */
    public double stationOf(int point) {
        return stations[point];
    }

    public Position pointAt(double along) {
        return pointAt(along, 0);
    }

    /** The position that far along the line and that far to its right. */
    public Position pointAt(double along, double offset) {
        int i = segmentAt(along);
        return segments[i].pointAt(along - stations[i], offset);
    }

    public double headingAt(double along) {
        return segments[segmentAt(along)].heading();
    }

    /** The shortest distance to any point between the line's ends. */
    public double metersTo(Position position) {
        return Math.sqrt(segments[nearest(position, 0, 180)].squaredMetersTo(position));
    }

    public Station locate(Position position) {
        return station(nearest(position, 0, 180), position);
    }

    /** Locates on those parts alone that run within {@code tolerance} degrees of a heading. */
    public Optional<Station> locate(Position position, double heading, double tolerance) {
        int i = nearest(position, heading, tolerance);
        return i < 0 ? Optional.empty() : Optional.of(station(i, position));
    }

    public Line reversed() {
        return new Line(points.reversed());
    }

    /** The whole line, that many metres to the right. */
    public Line beside(double offset) {
        return parallel(0, length(), along -> offset);
    }

    public Line slice(double from, double to) {
        return parallel(from, to, along -> 0);
    }

    /**
     * The line beside this one between two distances.
     *
     * @param offset metres to the right, by distance along
     * @param knots distances at which the offset changes its slope
     */
    public Line parallel(double from, double to, DoubleUnaryOperator offset, double... knots) {
        DoubleStream inner = DoubleStream.concat(Arrays.stream(stations, 1, segments.length), Arrays.stream(knots))
                .filter(along -> along > from && along < to);
        return new Line(DoubleStream.concat(inner, DoubleStream.of(from, to))
                .sorted()
                .mapToObj(along -> besideCorner(along, offset.applyAsDouble(along)))
                .toList());
    }

    /** The line with as few of its points as keep it within the tolerance (Douglas and Peucker, 1973). */
    public Line simplified(double toleranceMeters) {
        var kept = new ArrayList<>(List.of(points.getFirst()));
        var ends = new ArrayList<>(List.of(segments.length));
        for (int first = 0; !ends.isEmpty(); ) {
            int stray = farthestBeyond(first, ends.getLast(), toleranceMeters);
            if (stray < 0) {
                first = ends.removeLast();
                kept.add(points.get(first));
            } else {
                ends.add(stray);
            }
        }
        return new Line(kept);
    }

    private int farthestBeyond(int first, int last, double toleranceMeters) {
        if (last - first > 1 && points.get(first).metersTo(points.get(last)) < SAME_POINT_METERS) {
            return (first + last) / 2;
        }
        var chord = new Segment(points.get(first), points.get(last));
        int farthest = -1;
        double worst = toleranceMeters * toleranceMeters;
        for (int i = first + 1; i < last; i++) {
            double stray = chord.squaredMetersTo(points.get(i));
            if (stray > worst) {
                worst = stray;
                farthest = i;
            }
        }
        return farthest;
    }

    private Position besideCorner(double along, double offset) {
        int corner = Arrays.binarySearch(stations, 1, segments.length, along);
        if (corner < 0) {
            return pointAt(along, offset);
        }
        double before = segments[corner - 1].heading();
        double halfTurn = Headings.signed(segments[corner].heading() - before) / 2;
        double mitre = Math.min(MITRE_LIMIT, 1 / Math.cos(Math.toRadians(halfTurn)));
        return points.get(corner).moved(before + halfTurn + 90, offset * mitre);
    }

    private int segmentAt(double along) {
        int found = Arrays.binarySearch(stations, along);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, segments.length - 1);
    }

    /**
     * A sample of the segments gives a distance that the nearest cannot exceed. From a segment that is farther, the line
     * needs at least the difference to come that near, and so much of it is skipped.
     */
    private int nearest(Position position, double heading, double tolerance) {
        double bound = Double.POSITIVE_INFINITY;
        for (int i = SAMPLING; i < segments.length; i += SAMPLING) {
            if (Headings.apart(heading, segments[i].heading()) <= tolerance) {
                bound = Math.min(bound, segments[i].squaredMetersTo(position));
            }
        }
        bound = Math.sqrt(bound);
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < segments.length; i++) {
            if (Headings.apart(heading, segments[i].heading()) <= tolerance) {
                double distance = segments[i].squaredMetersTo(position);
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
                double hopeless = stations[i + 1] + PLANE_SLACK * Math.sqrt(distance) - bound;
                while (i + 1 < segments.length && stations[i + 2] < hopeless) {
                    i++;
                }
            }
        }
        return nearest;
    }

    private Station station(int i, Position position) {
        Segment segment = segments[i];
        double raw = segment.along(position);
        double along = Math.clamp(
                raw,
                i == 0 ? Double.NEGATIVE_INFINITY : 0,
                i == segments.length - 1 ? Double.POSITIVE_INFINITY : segment.length());
        double offset = segment.offset(position);
        return new Station(
                stations[i] + along, Math.copySign(Math.hypot(offset, raw - along), offset), segment.heading());
    }

    private static List<Position> distinct(List<Position> positions) {
        var distinct = new ArrayList<Position>();
        for (Position position : positions) {
            if (distinct.isEmpty() || distinct.getLast().metersTo(position) >= SAME_POINT_METERS) {
                distinct.add(position);
            }
        }
        return List.copyOf(distinct);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && points.equals(line.points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    @Override
    public String toString() {
        return "Line" + points;
    }
}

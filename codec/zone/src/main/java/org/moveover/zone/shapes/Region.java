package org.moveover.zone.shapes;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.node.NodeListLL;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.j2735.tim.DirectionOfUse;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.GeometricProjection;
import org.moveover.j2735.tim.NodeOffsets;
import org.moveover.j2735.tim.OffsetSystem;
import org.moveover.j2735.tim.RegionDescription;
import org.moveover.j2735.tim.RegionPointSet;
import org.moveover.j2735.tim.ShapePointSet;
import org.moveover.j2735.tim.ValidArea;
import org.moveover.j2735.tim.ValidRegion;
import org.moveover.zone.geo.Headings;
import org.moveover.zone.geo.Position;

/** Where, and for which directions of travel, a frame of a traveler message applies. */
public final class Region {
    /** Senders mark the sectors of a simplified line, from which the road strays: half a sector is allowed for that. */
    private static final double SECTOR_SLACK = 11.25;

    /** Wide enough for a bend between two nodes, and too narrow for a road that crosses. */
    private static final double ALONG_THE_PATH = 60;

    /** For a path that states no width. */
    private static final double USUAL_LANE_METERS = 3.66;

    private final Figure figure;
    private final HeadingSlice headings;
    private final DirectionOfUse directionality;

    private Region(Figure figure, @Nullable HeadingSlice headings, @Nullable DirectionOfUse directionality) {
        this.figure = figure;
        // Real senders leave every sector clear to mean that the heading does not matter.
        this.headings = headings == null || headings.equals(HeadingSlice.NONE) ? HeadingSlice.ALL : headings;
        this.directionality = requireNonNullElse(directionality, DirectionOfUse.UNAVAILABLE);
    }

    /** Empty if it cannot be placed: it has no shape, lacks its anchor, or uses a form that only its sender knows. */
    public static Optional<Region> of(GeographicalPath path) {
        return switch (path.description()) {
            case OffsetSystem offsets -> {
                List<Position> points = points(Places.of(path.anchor()), offsets);
                yield (Boolean.TRUE.equals(path.closedPath())
                                ? Figure.within(points)
                                : Figure.along(points, width(path.laneWidth())))
                        .map(figure -> new Region(figure, path.direction(), path.directionality()));
            }
            case GeometricProjection round ->
                Places.circle(round.circle()).map(figure -> new Region(figure, either(round.direction(), path), null));
            case ValidRegion old -> of(old, path);
            case RegionDescription.Unknown unknown -> Optional.empty();
            case null -> Optional.empty();
        };
    }

    /** Whether the frame applies to a vehicle at that position, with that heading in degrees from north. */
    public boolean covers(Position position, double heading) {
        return DoubleStream.of(-SECTOR_SLACK, 0, SECTOR_SLACK).anyMatch(slack -> headings.contains(heading + slack))
                && figure.contains(position)
                && followsThePath(position, heading);
    }

    private boolean followsThePath(Position position, double heading) {
        if (!(figure instanceof Figure.Corridor corridor)) {
            return true;
        }
        double apart = Headings.apart(heading, corridor.line().locate(position).heading());
        return switch (directionality) {
            case FORWARD -> apart <= ALONG_THE_PATH;
            case REVERSE -> apart >= 180 - ALONG_THE_PATH;
            case BOTH, UNAVAILABLE -> true;
        };
    }

    Figure figure() {
        return figure;
    }

    HeadingSlice headings() {
        return headings;
    }

    DirectionOfUse directionality() {
        return directionality;
    }

    private static List<Position> points(Optional<Position> anchor, OffsetSystem path) {
        int scale = Places.scale(path.scale());
        return switch (path.offset()) {
            case NodeOffsets.XY(NodeListXY.Nodes list) -> Places.xy(anchor, list.nodes(), scale);
            case NodeOffsets.LL(NodeListLL.Nodes list) -> Places.ll(anchor, list.nodes(), scale);
            default -> List.of();
        };
    }

    /** The form of 2009 repeats some of the path's fields, and the inner ones count. */
    private static Optional<Region> of(ValidRegion old, GeographicalPath path) {
        HeadingSlice headings = either(old.direction(), path);
        Optional<Position> outerAnchor = Places.of(path.anchor());
        return switch (old.area()) {
            case ShapePointSet(var anchor, var laneWidth, var directionality, NodeListXY.Nodes list, var more) ->
                Figure.along(
                                Places.xy(Places.of(anchor).or(() -> outerAnchor), list.nodes(), 1),
                                width(laneWidth != null ? laneWidth : path.laneWidth()))
                        .map(figure -> new Region(
                                figure, headings, directionality != null ? directionality : path.directionality()));
            case ShapePointSet computed -> Optional.empty();
            case ValidArea.Round(var circle) -> Places.circle(circle).map(figure -> new Region(figure, headings, null));
            case RegionPointSet polygon ->
                Figure.within(corners(Places.of(polygon.anchor()).or(() -> outerAnchor), polygon))
                        .map(figure -> new Region(figure, headings, null));
        };
    }

    private static List<Position> corners(Optional<Position> anchor, RegionPointSet polygon) {
        double scale = Places.scale(polygon.scale());
        return Places.chain(
                anchor,
                polygon.nodeList(),
                (before, corner) -> anchor.flatMap(
                        from -> Places.shifted(from, corner.yOffset() * scale, corner.xOffset() * scale)));
    }

    private static HeadingSlice either(HeadingSlice inner, GeographicalPath outer) {
        return inner.equals(HeadingSlice.NONE) ? requireNonNullElse(outer.direction(), inner) : inner;
    }

    private static double width(@Nullable Integer centimeters) {
        return centimeters == null || centimeters == 0 ? USUAL_LANE_METERS : Places.meters(centimeters);
    }
}

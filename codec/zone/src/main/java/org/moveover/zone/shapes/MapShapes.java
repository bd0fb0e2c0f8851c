package org.moveover.zone.shapes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.Angle;
import org.moveover.j2735.map.GenericLane;
import org.moveover.j2735.map.MapData;
import org.moveover.j2735.node.ComputedLane;
import org.moveover.j2735.node.DrivenLineOffset;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Position;

/** Draws the lanes of a MAP. */
record MapShapes(Sketch sketch) {
    void draw(MapData map) {
        map.intersections().forEach(it -> lanes(it.refPoint(), it.laneWidth(), it.laneSet()));
        map.roadSegments().forEach(it -> lanes(it.refPoint(), it.laneWidth(), it.roadLaneSet()));
    }

    private void lanes(Position3D refPoint, @Nullable Integer laneWidth, List<GenericLane> lanes) {
        Optional<Position> origin = Places.of(refPoint);
        sketch.point("reference-point", origin);
        for (GenericLane lane : lanes) {
            List<Position> points = lane.nodeList() instanceof ComputedLane copy
                    ? lanes.stream()
                            .filter(other -> other.laneId() == copy.referenceLaneId())
                            .findFirst()
                            .map(original -> copied(ownNodes(origin, original), copy))
                            .orElse(List.of())
                    : ownNodes(origin, lane);
            sketch.draw(
                    "lane",
                    Figure.along(points, Places.meters(laneWidth)),
                    properties -> properties.put("label", "lane " + lane.laneId()));
        }
    }

    private static List<Position> ownNodes(Optional<Position> origin, GenericLane lane) {
        return lane.nodeList() instanceof NodeListXY.Nodes(var nodes) ? Places.xy(origin, nodes, 1) : List.of();
    }

    /** The copy is stretched and turned about its first node, and then shifted. */
    private static List<Position> copied(List<Position> original, ComputedLane copy) {
        var shift = new Displacement(meters(copy.offsetXAxis()), meters(copy.offsetYAxis()));
        double turn = copy.rotateXY() == null ? 0 : copy.rotateXY() * 360.0 / Angle.UNAVAILABLE;
        return original.stream()
                .map(point -> Displacement.between(original.getFirst(), point))
                .map(arm -> new Displacement(
                        arm.east() * stretch(copy.scaleXAxis()), arm.north() * stretch(copy.scaleYAxis())))
                .map(arm -> original.getFirst().moved(shift).moved(arm.heading() + turn, arm.meters()))
                .toList();
    }

    private static double meters(DrivenLineOffset offset) {
        return switch (offset) {
            case DrivenLineOffset.Small small -> Places.meters(small.offset());
            case DrivenLineOffset.Large large -> Places.meters(large.offset());
        };
    }

    private static double stretch(@Nullable Integer scale) {
        return scale == null ? 1 : 1 + scale * 0.0005;
    }
}

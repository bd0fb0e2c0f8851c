package org.moveover.zone.shapes;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.camp.AreaType;
import org.moveover.j2735.camp.BroadRegion;
import org.moveover.j2735.camp.CongestionInfo;
import org.moveover.j2735.camp.IncidentsContainer;
import org.moveover.j2735.camp.LaneGeometry;
import org.moveover.j2735.camp.NodeLle;
import org.moveover.j2735.camp.NodePointLle;
import org.moveover.j2735.camp.Obstructions;
import org.moveover.j2735.camp.Offset3D;
import org.moveover.j2735.camp.OverheightVehicle;
import org.moveover.j2735.camp.Path;
import org.moveover.j2735.camp.RegionInfo;
import org.moveover.j2735.camp.RoadClosure;
import org.moveover.j2735.camp.RoadsideSafetyMessage;
import org.moveover.j2735.camp.RsmGeometry;
import org.moveover.j2735.camp.RsmLane;
import org.moveover.j2735.camp.SituationalContainer;
import org.moveover.j2735.camp.TravelTime;
import org.moveover.zone.geo.Position;

/** Draws CAMP's draft RSM. */
record DraftRsmShapes(Sketch sketch) {
    void draw(RoadsideSafetyMessage rsm) {
        RegionInfo common = rsm.commonContainer().regionInfo();
        Optional<Position> reference = Places.of(common.referencePoint());
        region("approach", common);
        if (rsm.rszContainer() != null) {
            area("work zone", reference, rsm.rszContainer().rszRegion());
        }
        if (rsm.curveContainer() != null) {
            area("curve", reference, rsm.curveContainer().curveRegion());
        }
        situation(rsm.situationalContainer());
        incident(rsm.incidentsContainer());
        if (rsm.dynamicInfoContainer() != null) {
            rsm.dynamicInfoContainer().congestionInfo().forEach(this::queue);
            situation(rsm.dynamicInfoContainer().situationalInfo());
            incident(rsm.dynamicInfoContainer().incidentsInfo());
        }
    }

    private void situation(@Nullable SituationalContainer situation) {
        switch (situation) {
            case RoadClosure closure -> region("closure", closure.affectedLanes());
            case Obstructions obstruction -> region("obstruction", obstruction.affectedLanes());
            case OverheightVehicle vehicle -> sketch.point("position", Places.of(vehicle.point()));
            case TravelTime trip -> {
                region("origin", trip.travelOrigin());
                region("destination", trip.travelDestination());
            }
            case null, default -> {}
        }
    }

    private void incident(@Nullable IncidentsContainer incident) {
        if (incident != null) {
            region("incident", incident.affectedLanes());
            queue(incident.congestionInfo());
        }
    }

    private void queue(@Nullable CongestionInfo congestion) {
        if (congestion != null) {
            region("queue", congestion.startOfQueue());
        }
    }

    private void region(String label, @Nullable RegionInfo region) {
        if (region != null) {
            Optional<Position> reference = Places.of(region.referencePoint());
            sketch.point("reference-point", reference);
            area(label, reference, region.approachRegion());
        }
    }

    private void area(String label, Optional<Position> reference, @Nullable AreaType area) {
        switch (area) {
            case RsmGeometry road ->
                road.rsmLanes().forEach(lane -> lane(label, reference, requireNonNullElse(road.scale(), 1), lane));
            case AreaType.Paths(var paths) -> paths.forEach(path -> outline(label, corridor(path)));
            case AreaType.Broad(BroadRegion.Polygon(var corners)) ->
                outline(label, Figure.within(points(reference, 1, corners)));
            case AreaType.Broad(BroadRegion.Round(var circle)) -> outline(label, Places.circle(circle));
            case null, default -> {}
        }
    }

    private void outline(String label, Optional<Figure> figure) {
        sketch.draw("region", figure, properties -> properties.put("label", label));
    }

    private void lane(String label, Optional<Position> reference, int scale, RsmLane lane) {
        if (lane.laneGeometry() instanceof LaneGeometry.NodeSet(var nodes)) {
            List<Position> points = points(
                    reference, scale, nodes.stream().map(NodeLle::nodePoint).toList());
            sketch.draw(
                    "lane",
                    Figure.along(points, Places.meters(lane.laneWidth())),
                    properties -> properties.put(
                            "label", label + ", lane " + requireNonNullElse(lane.lanePosition(), lane.laneId())));
        }
    }

    private static Optional<Figure> corridor(Path path) {
        return Figure.along(
                Places.chain(Optional.empty(), path.pathPoints(), (before, point) -> Places.of(point)),
                path.pathWidth() / 10.0);
    }

    private static List<Position> points(Optional<Position> reference, double scale, List<NodePointLle> nodes) {
        return Places.chain(reference, nodes, (before, node) -> switch (node) {
            case NodePointLle.Absolute(var position) -> Places.of(position);
            case Offset3D back ->
                before.flatMap(from -> Places.shifted(from, -back.latOffset() * scale, -back.lonOffset() * scale));
            case NodePointLle.Unknown unknown -> Optional.empty();
        });
    }
}

package org.moveover.zone.shapes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.rsm.AreaType;
import org.moveover.j2735.rsm.BroadRegion;
import org.moveover.j2735.rsm.BroadRegionArea;
import org.moveover.j2735.rsm.ContentContainer;
import org.moveover.j2735.rsm.CurveContainer;
import org.moveover.j2735.rsm.DynamicInfoContainer;
import org.moveover.j2735.rsm.IncidentsContainer;
import org.moveover.j2735.rsm.LaneClosureContainer;
import org.moveover.j2735.rsm.NodePointLle;
import org.moveover.j2735.rsm.ReducedSpeedZoneContainer;
import org.moveover.j2735.rsm.RegionInfo;
import org.moveover.j2735.rsm.RoadSafetyMessage;
import org.moveover.j2735.rsm.SituationalContainer;
import org.moveover.zone.geo.Position;

/** Draws a published RSM. No open source gives the unit or sign of its offsets, so shapes that use them are left out. */
record RsmShapes(Sketch sketch) {
    void draw(RoadSafetyMessage rsm) {
        rsm.commonContainer().regionInfo().forEach(this::region);
        rsm.content().forEach(content -> region(regionOf(content)));
    }

    private static @Nullable RegionInfo regionOf(ContentContainer content) {
        return switch (content) {
            case ReducedSpeedZoneContainer zone -> zone.rszRegion();
            case LaneClosureContainer closure -> closure.closureRegion();
            case CurveContainer curve -> curve.curveRegion();
            case DynamicInfoContainer sign -> sign.applicableRegion();
            case IncidentsContainer incident -> incident.incidentLocation();
            case SituationalContainer hazard -> hazard.applicableRegion();
            case ContentContainer.Unknown unknown -> null;
        };
    }

    private void region(@Nullable RegionInfo region) {
        if (region == null) {
            return;
        }
        sketch.point("reference-point", Places.of(region.referencePoint()));
        switch (region.approachRegion()) {
            case AreaType.Paths(var paths) ->
                paths.forEach(path -> sketch.draw("region", Figure.along(absolute(path.pathPoints()), 0)));
            case BroadRegion(var heading, BroadRegionArea.Polygon(var corners), var more) ->
                sketch.draw("region", Figure.within(absolute(corners)));
            case BroadRegion(var heading, BroadRegionArea.Round(var circle), var more) ->
                sketch.draw("region", Places.circle(circle));
            case null, default -> {}
        }
    }

    private static List<Position> absolute(List<NodePointLle> nodes) {
        return Places.chain(
                Optional.empty(),
                nodes,
                (before, node) -> node instanceof NodePointLle.Absolute(var at) ? Places.of(at) : Optional.empty());
    }
}

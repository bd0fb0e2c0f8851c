package org.moveover.gateway.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.SpeedLimit;
import org.moveover.zone.Stand;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.SceneReport;
import tools.jackson.databind.node.ObjectNode;

/**
 * An incident that a crew declared at its own vehicle.
 *
 * @param approach the vehicle's track, which ends where it stood
 * @param byLightBar whether the light bar declared it and nobody has touched it since, so that the light bar may end it
 * @param heir the id of the portal's incident that has taken its place on the air; null until one has
 */
public record Scene(
        String id,
        int revision,
        Line approach,
        Layout layout,
        boolean byLightBar,
        @Nullable String heir) {
    /** Nobody knows in which lanes the track was driven, so it describes the road and never a single lane. */
    private static final double TRACK_ACCURACY_METERS = 7.5;

    private static final double BEHIND_METERS = 15;
    private static final double AHEAD_METERS = 60;

    /** Within this distance a vehicle leaves the traffic for the lane in which it parks. */
    private static final double PULLING_OVER_METERS = 100;

    /** Of the traffic at the end of an approach. A chord, since a vehicle parks at an angle. */
    public static double headingOf(Line approach) {
        return approach.pointAt(Math.max(0, approach.length() - PULLING_OVER_METERS))
                .headingTo(approach.points().getLast());
    }

    public Stand stand() {
        return new Stand(approach.points().getLast(), headingOf(approach));
    }

    /** It goes back on air until the portal has the change. */
    public Scene changedTo(Layout next) {
        return new Scene(id, revision + 1, approach, next, false, null);
    }

    public Scene handedTo(String zoneId) {
        return new Scene(id, revision, approach, layout, byLightBar, zoneId);
    }

    /** Once handed over it is ended on the air, and may yet return: so each revision has two numbers there. */
    public Declaration onAir() {
        return heir == null ? new Declaration(id, 2 * revision - 1, false, zone()) : endingOnAir();
    }

    public Declaration endingOnAir() {
        return new Declaration(id, 2 * revision, true, zone());
    }

    public SceneReport report() {
        return new SceneReport(new Declaration(id, revision, false, zone()), stand().position());
    }

    public SceneReport endingReport() {
        return new SceneReport(new Declaration(id, revision + 1, true, zone()), stand().position());
    }

    /** The id of {@link #report}. */
    public String reportId() {
        return SceneReport.idOf(id, revision);
    }

    public Zone zone() {
        double vehicle = approach.length();
        var extent = new Stretch(vehicle - BEHIND_METERS, vehicle + AHEAD_METERS);
        Carriageway road = road();
        return Zone.incident(road, extent)
                .withClosures(layout.closed().stream()
                        .map(lane -> new Closure(lane, extent))
                        .toList())
                .withSpeedLimits(List.of(new SpeedLimit(road.usualIncidentSpeed(), extent)));
    }

    public static Scene read(Field scene) {
        List<Position> points = scene.get("approach").list(Field::position);
        scene.get("approach")
                .require(Line.canJoin(points) && new Line(points).length() > BEHIND_METERS, "a vehicle's track");
        return new Scene(
                scene.get("id").text(),
                scene.get("revision").integer(),
                new Line(points),
                Layout.read(scene.get("layout")),
                scene.get("byLightBar").flag(),
                scene.get("heir").optional(Field::text).orElse(null));
    }

    public ObjectNode write() {
        ObjectNode scene = Json.object().put("id", id).put("revision", revision);
        scene.set("approach", Json.coordinates(approach.points()));
        scene.set("layout", layout.write());
        return scene.put("byLightBar", byLightBar).put("heir", heir);
    }

    /** The track stands for the middle of the road, except where the vehicle pulled over into a lane that is known. */
    private Carriageway road() {
        var points = new ArrayList<>(approach.points());
        points.add(points.getLast().moved(headingOf(approach), 2 * AHEAD_METERS));
        var track = new Line(points);
        Lane standing = layout.standing();
        if (standing == null) {
            return along(track);
        }
        double aside = along(track).offsetOf(standing, 0, 0);
        double from = approach.length() - PULLING_OVER_METERS;
        return along(track.parallel(
                0,
                track.length(),
                at -> -aside * Math.clamp((at - from) / PULLING_OVER_METERS, 0, 1),
                from,
                approach.length()));
    }

    private Carriageway along(Line line) {
        return new Carriageway(
                line,
                layout.roadType(),
                layout.postedSpeed(),
                layout.lanes(),
                List.of(),
                Carriageway.USUAL_LANE_WIDTH,
                TRACK_ACCURACY_METERS);
    }
}

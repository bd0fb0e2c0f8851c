package org.moveover.zone.link;

import java.util.Locale;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Lane;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.geo.Station;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.moveover.zone.json.ZoneJson;
import tools.jackson.databind.node.ObjectNode;

/**
 * A responder's word that the vehicle stands in the middle of a lane, which tells how far the map is off.
 *
 * @param lane by the number that it bears at the zone's start
 * @param accuracy metres, of the position
 */
public record LaneFix(String id, String zoneId, Lane lane, Position position, double accuracy) implements Memo {
    static final String KIND = "lane-fix";

    /** A map this good knows better than a parked vehicle. */
    private static final double SURVEYED_METERS = 0.5;

    /** How far from the middle of its lane a vehicle is parked. */
    private static final double PARKING_METERS = 0.5;

    /** Beyond two lanes, the lane or the road is mistaken. */
    private static final double LARGEST_ERROR_METERS = 7.5;

    /**
     * The zone on a road that puts the vehicle in its lane; the same zone if it already does, as far as can be told.
     * The road moves as a whole, as it would have with the imagery that it was traced from, so distances along it hold.
     *
     * @throws BadInputException if this cannot be trusted over the map
     */
    public Zone correct(Zone zone) {
        Carriageway road = zone.road();
        Station at = road.line().locate(position);
        double error = at.offset() - middleOfLane(zone, at.along());
        require(
                accuracy <= Carriageway.LANE_CLASS_METERS,
                "The receiver is good to %.1f m, too little to tell lanes apart",
                accuracy);
        double beyondEnds = at.along() - Math.clamp(at.along(), 0, road.line().length());
        double away = Math.hypot(error, beyondEnds);
        require(
                away <= LARGEST_ERROR_METERS,
                "That lane is %.0f m from the vehicle on the map, too far for an error of the map",
                away);
        double doubt = Math.min(Carriageway.LANE_CLASS_METERS, Math.hypot(accuracy, PARKING_METERS));
        if (Math.abs(error) <= Math.min(doubt, road.laneWidth() / 3)) {
            return zone;
        }
        require(
                road.mapAccuracy() > SURVEYED_METERS,
                "This road was surveyed, and has that lane %.1f m from the vehicle",
                Math.abs(error));
        Displacement shift = Displacement.toward(at.heading() + 90, error);
        return zone.on(new Carriageway(
                new Line(road.line().points().stream()
                        .map(point -> point.moved(shift))
                        .toList()),
                road.roadType(),
                road.postedSpeed(),
                road.firstLanes(),
                road.laneChanges(),
                road.laneWidth(),
                Math.max(road.mapAccuracy(), doubt)));
    }

    static LaneFix read(Field item) {
        return new LaneFix(
                item.get("id").text(),
                item.get("zone").text(),
                ZoneJson.readLane(item.get("lane")),
                item.get("position").position(),
                item.get("accuracy").number());
    }

    @Override
    public ObjectNode write() {
        ObjectNode item = Json.object().put("kind", KIND).put("id", id).put("zone", zoneId);
        item.set("lane", ZoneJson.write(lane));
        item.set("position", Json.coordinates(position));
        return item.put("accuracy", Json.rounded(accuracy, 2));
    }

    private double middleOfLane(Zone zone, double along) {
        if (!zone.crossSection().contains(lane)) {
            throw new BadInputException("The road has no " + lane);
        }
        return zone.road().offsetOf(lane, zone.start(), along);
    }

    private static void require(boolean holds, String otherwise, double meters) {
        if (!holds) {
            throw new BadInputException(String.format(Locale.ROOT, otherwise, meters));
        }
    }
}

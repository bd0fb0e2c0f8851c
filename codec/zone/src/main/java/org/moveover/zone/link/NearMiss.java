package org.moveover.zone.link;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Speed;
import org.moveover.zone.air.Threat;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One vehicle that raised the alarm to 3 or 4, told when it has passed. It does not name the vehicle.
 *
 * @param zoneId empty where the responder stood in no zone
 * @param at its worst moment
 * @param alarm the highest level that it caused
 * @param speed at that moment; null if unknown
 * @param timeToImpact the least; null if it was on course for nothing
 * @param track where it was around that moment; may be empty
 */
public record NearMiss(
        String id,
        String zoneId,
        Instant at,
        int alarm,
        Threat.Cause cause,
        @Nullable Speed speed,
        @Nullable Duration timeToImpact,
        List<Point> track)
        implements Memo {
    public static final int MAX_TRACK_POINTS = 60;

    static final String KIND = "near-miss";

    /** Where the vehicle was, that long after the worst moment; negative for before it. */
    public record Point(Duration after, Position position) {}

    public NearMiss {
        track = List.copyOf(track);
    }

    static NearMiss read(Field item) {
        List<Point> track = item.get("track")
                .list(point -> new Point(
                        seconds(point.get("seconds")), point.get("position").position()));
        item.get("track").require(track.size() <= MAX_TRACK_POINTS, "at most " + MAX_TRACK_POINTS + " points");
        return new NearMiss(
                item.get("id").text(),
                item.get("zone").optional(Field::text).orElse(""),
                item.get("at").time(),
                ReportedState.readAlarm(item.get("alarm")),
                List.of(Threat.Cause.values()).stream()
                        .filter(cause -> item.get("cause").is(Json.word(cause)))
                        .findFirst()
                        .orElse(Threat.Cause.OTHER),
                item.get("speedMph").optional(mph -> Speed.mph(mph.number())).orElse(null),
                item.get("secondsToImpact").optional(NearMiss::seconds).orElse(null),
                track);
    }

    @Override
    public ObjectNode write() {
        ObjectNode item = Json.object()
                .put("kind", KIND)
                .put("id", id)
                .put("zone", zoneId)
                .put("at", at.toString())
                .put("alarm", alarm)
                .put("cause", Json.word(cause));
        if (speed != null) {
            item.put("speedMph", Json.rounded(speed.inMph(), 1));
        }
        if (timeToImpact != null) {
            item.put("secondsToImpact", Json.rounded(timeToImpact.toMillis() / 1000.0, 2));
        }
        ArrayNode points = item.putArray("track");
        track.forEach(point -> points.addObject()
                .put("seconds", Json.rounded(point.after().toMillis() / 1000.0, 2))
                .set("position", Json.coordinates(point.position())));
        return item;
    }

    private static Duration seconds(Field field) {
        field.require(Math.abs(field.number()) <= 3600, "at most an hour");
        return Duration.ofMillis(Math.round(field.number() * 1000));
    }
}

package org.moveover.zone.link;

import org.jspecify.annotations.Nullable;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * A vehicle that threatens the scene now.
 *
 * @param vehicleId its temporary id, in hex
 * @param alarm the responder alarm level that it causes, from 2 to 4
 * @param position null when no BSM with that id has been heard
 */
public record ThreatSighting(
        String vehicleId, int alarm, @Nullable Position position) {
    static ThreatSighting read(Field item) {
        return new ThreatSighting(
                item.get("vehicle").text(),
                ReportedState.readAlarm(item.get("alarm")),
                item.get("position").optional(Field::position).orElse(null));
    }

    ObjectNode write() {
        ObjectNode item = Json.object().put("vehicle", vehicleId).put("alarm", alarm);
        return position == null ? item : item.set("position", Json.coordinates(position));
    }
}

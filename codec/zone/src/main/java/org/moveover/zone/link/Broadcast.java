package org.moveover.zone.link;

import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a gateway has measured of one revision of a zone that it should have on air.
 *
 * @param detail why it is not confirmed, or that another vehicle sends it; may be empty
 */
public record Broadcast(String zoneId, int revision, State state, String detail) {
    /** Whether the radio has taken the zone's messages. */
    public enum State {
        CONFIRMED,
        PENDING,
        FAILED
    }

    static Broadcast read(Field item) {
        return new Broadcast(
                item.get("zone").text(),
                item.get("revision").integer(),
                item.get("state").oneOf(State.class),
                item.get("detail").optional(Field::text).orElse(""));
    }

    ObjectNode write() {
        ObjectNode item =
                Json.object().put("zone", zoneId).put("revision", revision).put("state", Json.word(state));
        return detail.isEmpty() ? item : item.put("detail", detail);
    }
}

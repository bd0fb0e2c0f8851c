package org.moveover.zone.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.UUID;
import org.moveover.zone.Declaration;
import org.moveover.zone.Stand;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.moveover.zone.json.ZoneJson;
import tools.jackson.databind.node.ObjectNode;

/**
 * A scene that a crew declared, changed or ended at its gateway. Each revision says all that the earlier ones did.
 *
 * @param scene with an id and revisions of the gateway's own, on a road made from the vehicle's track
 * @param vehicle where the vehicle stood
 */
public record SceneReport(Declaration scene, Position vehicle) implements Memo {
    static final String KIND = "scene";

    /** The id of the memo that reports that revision of a scene. */
    public static String idOf(String sceneId, int revision) {
        return UUID.nameUUIDFromBytes((sceneId + "/" + revision).getBytes(UTF_8))
                .toString();
    }

    @Override
    public String id() {
        return idOf(scene.id(), scene.revision());
    }

    /** Of the traffic that passes the scene. */
    public double heading() {
        return scene.zone().road().line().headingAt(scene.zone().end());
    }

    public Stand stand() {
        return new Stand(vehicle, heading());
    }

    static SceneReport read(Field item) {
        Field id = item.get("zone").get("id");
        id.require(id.text().matches("[\\w-]{1,36}"), "at most 36 letters, digits and hyphens");
        return new SceneReport(
                ZoneJson.readDeclaration(item.get("zone")), item.get("position").position());
    }

    @Override
    public ObjectNode write() {
        ObjectNode item = Json.object().put("kind", KIND).put("id", id());
        item.set("position", Json.coordinates(vehicle));
        // A scene has no times of its own, so its status is the same at any.
        return item.set("zone", ZoneJson.write(scene, Instant.EPOCH));
    }
}

package org.moveover.zone.shapes;

import java.util.Optional;
import java.util.function.Consumer;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A GeoJSON FeatureCollection as it is being drawn. */
final class Sketch {
    private final ObjectNode collection = Json.object().put("type", "FeatureCollection");
    private final ArrayNode features = collection.putArray("features");

    ObjectNode geoJson() {
        return collection;
    }

    void point(String role, Optional<Position> position) {
        draw(role, position.map(Figure::at));
    }

    void draw(String role, Optional<Figure> figure) {
        draw(role, figure, properties -> {});
    }

    /** Adds the figure, if there is one, with its role, its size and any further properties. */
    void draw(String role, Optional<Figure> figure, Consumer<ObjectNode> describe) {
        figure.ifPresent(present -> {
            ObjectNode properties = Json.object().put("role", role);
            describe.accept(properties);
            features.addObject()
                    .put("type", "Feature")
                    .set("geometry", geometry(present, properties))
                    .set("properties", properties);
        });
    }

    private static ObjectNode geometry(Figure figure, ObjectNode properties) {
        return switch (figure) {
            case Figure.Corridor corridor -> {
                if (corridor.widthMeters() > 0) {
                    properties.put("width", Json.rounded(corridor.widthMeters(), 2));
                }
                yield geometry("LineString", Json.coordinates(corridor.line().points()));
            }
            case Figure.Circle circle
            when circle.radiusMeters() == 0 -> geometry("Point", Json.coordinates(circle.center()));
            case Figure.Circle circle ->
                geometry(circle.outline(), properties.put("radius", Json.rounded(circle.radiusMeters(), 2)));
            case Figure.Polygon polygon -> geometry("Polygon", Json.array().add(Json.coordinates(polygon.ring())));
        };
    }

    private static ObjectNode geometry(String type, ArrayNode coordinates) {
        return Json.object().put("type", type).set("coordinates", coordinates);
    }
}

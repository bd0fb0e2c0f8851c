package org.moveover.portal.map;

import java.util.ArrayList;
import java.util.List;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What one layer of the map shows, from the bottom up. A style is a list of CSS classes. */
public final class Shapes {
    private final ArrayNode items = Json.array();

    /** Fewer than two points draw nothing. */
    public Shapes line(String style, List<Position> points) {
        if (points.size() >= 2) {
            add("line", style).set("points", Json.coordinates(points));
        }
        return this;
    }

    public Shapes area(String style, List<Position> outline) {
        add("area", style).set("points", Json.coordinates(outline));
        return this;
    }

    /** The area between two lines that run the same way. */
    public Shapes band(String style, Line left, Line right) {
        var outline = new ArrayList<>(left.points());
        outline.addAll(right.points().reversed());
        return area(style, outline);
    }

    /** A marker moves when it is drawn again under its key, and a tap on it names that key. */
    public Shapes marker(String key, String style, Position position, String label) {
        add("marker", style).put("key", key).put("label", label).set("points", Json.coordinates(List.of(position)));
        return this;
    }

    public Shapes arrow(String style, Position position, double heading) {
        add("marker", "arrow " + style)
                .put("heading", Math.round(heading))
                .set("points", Json.coordinates(List.of(position)));
        return this;
    }

    /** A marker that points the way it goes. */
    public Shapes vehicle(String key, String style, Position position, double heading) {
        add("marker", style)
                .put("key", key)
                .put("heading", Math.round(heading))
                .set("points", Json.coordinates(List.of(position)));
        return this;
    }

    ArrayNode toJson() {
        return items;
    }

    private ObjectNode add(String kind, String style) {
        return items.addObject().put("kind", kind).put("style", style);
    }
}

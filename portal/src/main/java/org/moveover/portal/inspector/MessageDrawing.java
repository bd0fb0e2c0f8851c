package org.moveover.portal.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moveover.portal.map.Shapes;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Field;

/** A message's GeoJSON as shapes for the map: corridors to their width, with an arrow along their nodes. */
final class MessageDrawing {
    private static final double MARGIN_METERS = 40;

    private final Shapes shapes = new Shapes();
    private final List<Position> points = new ArrayList<>();
    private final List<String> legend = new ArrayList<>();

    MessageDrawing(Field collection) {
        collection.get("features").list(feature -> feature).forEach(this::add);
    }

    Shapes shapes() {
        return shapes;
    }

    /** What each number on the map stands for, from 1. Regions lie on one another, so their words would too. */
    List<String> legend() {
        return legend;
    }

    Optional<Bounds> bounds() {
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(Bounds.of(points).widened(MARGIN_METERS));
    }

    private void add(Field feature) {
        Field type = feature.get("geometry").get("type");
        Field coordinates = feature.get("geometry").get("coordinates");
        Field properties = feature.get("properties");
        String label = properties
                .get("label")
                .optional(Field::text)
                .map(this::numberOf)
                .orElse("");
        String key = "shape-" + points.size();
        if (type.is("Point")) {
            points.add(coordinates.position());
            shapes.marker(key, "vertex", coordinates.position(), label);
        } else if (type.is("Polygon")) {
            List<Position> ring =
                    coordinates.list(each -> each.list(Field::position)).getFirst();
            points.addAll(ring);
            shapes.area("message", ring).marker(key, "caption", ring.getFirst(), label);
        } else {
            List<Position> nodes = coordinates.list(Field::position);
            points.addAll(nodes);
            if (Line.canJoin(nodes)) {
                var line = new Line(nodes);
                double half = properties.get("width").optional(Field::number).orElse(0.0) / 2;
                double middle = line.length() / 2;
                shapes.band("message", line.beside(-half), line.beside(half))
                        .arrow("nodes", line.pointAt(middle), line.headingAt(middle))
                        .marker(key, "caption", line.pointAt(middle), label);
            }
        }
    }

    private String numberOf(String words) {
        if (!legend.contains(words)) {
            legend.add(words);
        }
        return Integer.toString(legend.indexOf(words) + 1);
    }
}

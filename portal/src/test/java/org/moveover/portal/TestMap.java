package org.moveover.portal;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.moveover.portal.roads.Tap;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Position;

/** An OpenStreetMap file, drawn in metres east and north. Each lies far from every other. */
public final class TestMap {
    public static final String FREEWAY = "highway=motorway,ref=I 98,maxspeed=65 mph";

    private static final AtomicLong MAPS = new AtomicLong();
    private static final AtomicLong IDS = new AtomicLong(9_000_000_000_000L);

    private final Position origin = new Position(-120 + 0.3 * MAPS.getAndIncrement(), 44);
    private final Map<Position, Long> nodes = new LinkedHashMap<>();
    private final Map<Long, String> nodeTags = new LinkedHashMap<>();
    private final StringBuilder ways = new StringBuilder();

    /** Three lanes each way from -5 km to 5 km; eastbound at north -15, and westbound at 15. */
    public static TestMap freeway() {
        return new TestMap()
                .way(FREEWAY + ",lanes=3", -5000, -15, 5000, -15)
                .way(FREEWAY + ",lanes=3", 5000, 15, -5000, 15);
    }

    /** Tags as "key=value,key=value", and then east and north of each point. Ways that share a point are joined. */
    public TestMap way(String tags, double... points) {
        ways.append("<way id='").append(IDS.incrementAndGet()).append("'>");
        for (int i = 0; i < points.length; i += 2) {
            ways.append("<nd ref='").append(node(points[i], points[i + 1])).append("'/>");
        }
        ways.append(tags(tags)).append("</way>\n");
        return this;
    }

    public TestMap exit(String number, double east, double north) {
        nodeTags.put(node(east, north), tags("highway=motorway_junction,ref=" + number));
        return this;
    }

    public Position at(double east, double north) {
        return origin.moved(new Displacement(0, north)).moved(new Displacement(east, 0));
    }

    public Tap tap(double east, double north) {
        return Tap.at(at(east, north), OptionalDouble.empty());
    }

    public Tap tap(double east, double north, double heading) {
        return Tap.at(at(east, north), OptionalDouble.of(heading));
    }

    /** The API's short form, with more properties as JSON members. */
    public String shortForm(double east, double north, String properties) {
        Position at = at(east, north);
        return """
                {"type": "Feature", "geometry": {"type": "Point", "coordinates": [%s, %s]},
                 "properties": {"kind": "incident"%s}}""".formatted(at.lon(), at.lat(), properties.isEmpty() ? "" : ", " + properties);
    }

    /** The ways come first, which no reader may mind. */
    public String xml() {
        var xml = new StringBuilder("<osm version='0.6'>\n").append(ways);
        nodes.forEach((at, id) -> xml.append(String.format(
                Locale.ROOT,
                "<node id='%d' lat='%.7f' lon='%.7f'>%s</node>%n",
                id,
                at.lat(),
                at.lon(),
                nodeTags.getOrDefault(id, ""))));
        return xml.append("</osm>\n").toString();
    }

    private long node(double east, double north) {
        return nodes.computeIfAbsent(at(east, north), at -> IDS.incrementAndGet());
    }

    private static String tags(String tags) {
        return tags.replaceAll("([^=,]+)=([^,]*),?", "<tag k='$1' v='$2'/>");
    }
}

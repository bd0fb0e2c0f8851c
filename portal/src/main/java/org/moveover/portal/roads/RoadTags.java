package org.moveover.portal.roads;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Speed;

/** What OpenStreetMap's tags say about a way, and what is assumed where they say nothing. */
record RoadTags(Map<String, String> tags) {
    /** The values of {@code highway} that are roads, as a pattern for Overpass. */
    static final String HIGHWAYS =
            "^((motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|road|service)$";

    private static final Set<String> NO_THROUGH_SERVICE = Set.of("parking_aisle", "driveway", "drive-through");
    private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?)\\s*(mph|km/h|kmh|kph)?");
    private static final Pattern ROUTE = Pattern.compile("^(\\p{Alpha}{1,3})[ -]?(\\d)");

    boolean isRoad() {
        return roadClass().isPresent();
    }

    /** Empty for a way on which no traffic runs. */
    Optional<Road.Traits> traits() {
        return roadClass()
                .map(roadClass -> new Road.Traits(
                        values("name").findFirst().orElse(""),
                        values("ref").map(RoadTags::route).collect(joining(";")),
                        roadClass,
                        lanes(roadClass),
                        speedMph().orElse(roadClass.usualMph),
                        layer()));
    }

    /** Whether the traffic runs against the order of the way's nodes. */
    boolean isReversed() {
        return tag("oneway").equals("-1");
    }

    /** "I-70", "I70" and "i 70" are all "I 70". */
    static String route(String written) {
        return ROUTE.matcher(written)
                .replaceFirst(match -> match.group(1).toUpperCase(Locale.ROOT) + " " + match.group(2));
    }

    private Optional<RoadClass> roadClass() {
        if (tag("area").equals("yes") || NO_THROUGH_SERVICE.contains(tag("service"))) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (tag("highway")) {
                    case "motorway" -> RoadClass.MOTORWAY;
                    case "motorway_link", "trunk_link" -> RoadClass.RAMP;
                    case "trunk" -> RoadClass.TRUNK;
                    case "primary" -> RoadClass.PRIMARY;
                    case "secondary", "primary_link" -> RoadClass.SECONDARY;
                    case "tertiary", "secondary_link", "tertiary_link", "unclassified", "road" -> RoadClass.TERTIARY;
                    case "residential", "living_street" -> RoadClass.STREET;
                    case "service" -> RoadClass.SERVICE;
                    default -> null;
                });
    }

    private CrossSection lanes(RoadClass roadClass) {
        OptionalInt total = count("lanes");
        int usual = roadClass == RoadClass.MOTORWAY || roadClass == RoadClass.TRUNK ? 2 : 1;
        if (tag("oneway").equals("reversible") || tag("oneway").equals("alternating")) {
            int shared = total.orElse(usual);
            return new CrossSection(shared, shared, shared);
        }
        if (isOneWay()) {
            return CrossSection.oneWay(total.orElse(usual));
        }
        int all = total.orElse(2);
        int through = all - count("lanes:both_ways").orElse(0);
        OptionalInt ahead = count("lanes:forward");
        OptionalInt back = count("lanes:backward");
        int forward = Math.max(1, ahead.orElse(through - back.orElse(through - through / 2)));
        int backward = Math.max(1, back.orElse(through - ahead.orElse(through - through / 2)));
        return new CrossSection(
                all == 1 ? Math.max(forward, backward) : Math.max(all, forward + backward), forward, backward);
    }

    private boolean isOneWay() {
        return switch (tag("oneway")) {
            case "yes", "true", "1", "-1" -> true;
            case "no", "false", "0" -> false;
            default -> tag("highway").startsWith("motorway") || tag("junction").matches("roundabout|circular");
        };
    }

    /** The highest of those given, to the nearest 5 mph. A bare number is km/h. */
    private OptionalInt speedMph() {
        return Stream.of("maxspeed", "maxspeed:forward", "maxspeed:backward")
                .flatMap(this::values)
                .map(value -> SPEED.matcher(value.toLowerCase(Locale.ROOT)))
                .filter(match -> match.matches())
                .map(match -> "mph".equals(match.group(2))
                        ? Speed.mph(Double.parseDouble(match.group(1)))
                        : Speed.kmh(Double.parseDouble(match.group(1))))
                .mapToInt(speed -> Math.clamp(Math.round(speed.inMph() / 5) * 5, 5, 100))
                .max();
    }

    private int layer() {
        if (tag("layer").matches("-?\\d")) {
            return Integer.parseInt(tag("layer"));
        }
        return tag("bridge").equals("yes") ? 1 : 0;
    }

    private OptionalInt count(String key) {
        return values(key)
                .filter(value -> value.matches("[1-9]\\d?"))
                .mapToInt(value -> Math.min(Integer.parseInt(value), Carriageway.MAX_LANES))
                .max();
    }

    private Stream<String> values(String key) {
        return Arrays.stream(tags.getOrDefault(key, "").split(";", -1))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    private String tag(String key) {
        return tags.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }
}

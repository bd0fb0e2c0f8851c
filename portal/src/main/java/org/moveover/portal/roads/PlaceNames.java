package org.moveover.portal.roads;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/** What a dispatcher would call a road, and a spot on it. */
final class PlaceNames {
    /** On these, an even number runs east and west and an odd one north and south, however the road bends. */
    private static final Pattern NATIONAL_ROUTE = Pattern.compile("(?:I|US) (\\d{1,2})");

    private static final double EXIT_METERS = 3000;
    private static final double STREET_METERS = 300;

    /** An exit this near to the line belongs to this road, in one direction or the other. */
    private static final double OWN_EXIT_METERS = 60;

    private PlaceNames() {}

    /** "I-70 East", or "Broad Street eastbound". */
    static String of(Road road, Line line, double at) {
        List<String> routes = road.routes();
        boolean numbered = !routes.isEmpty() && (road.name().isEmpty() || isHighway(road));
        if (numbered) {
            return written(routes.getFirst()) + " " + signedDirection(routes.getFirst(), line);
        }
        String name = road.name().isEmpty() ? road.roadClass() == RoadClass.RAMP ? "Ramp" : "Road" : road.name();
        String[] bound = {"northbound", "eastbound", "southbound", "westbound"};
        return name + " " + bound[(int) Math.round(line.headingAt(at) / 90) % 4];
    }

    /** "near exit 97", or "near High Street"; empty where there is neither. */
    static String near(Road road, Line line, double at, RoadRepository roads) {
        Position spot = line.pointAt(at);
        List<RoadExit> exits = isHighway(road) ? roads.exitsIn(Bounds.around(spot, EXIT_METERS)) : List.of();
        return exits.stream()
                .filter(exit -> Math.abs(line.locate(exit.position()).offset()) < OWN_EXIT_METERS)
                .min(comparingDouble(exit -> exit.position().metersTo(spot)))
                .map(exit -> "near exit " + exit.number())
                .or(() -> roads.roadsIn(Bounds.around(spot, STREET_METERS), RoadClass.STREET.fromZoom).stream()
                        .filter(other -> !other.name().isEmpty() && !other.sharesNameWith(road) && !isHighway(other))
                        .filter(other -> other.line().metersTo(spot) <= STREET_METERS)
                        .min(comparingDouble(other -> other.line().metersTo(spot)))
                        .map(other -> "near " + other.name()))
                .orElse("");
    }

    /** "I 70" as it is written on a sign or in a report. */
    static String written(String route) {
        return route.replaceFirst("^I (?=\\d)", "I-");
    }

    private static boolean isHighway(Road road) {
        return road.roadClass() == RoadClass.MOTORWAY
                || road.roadClass() == RoadClass.TRUNK
                || road.roadClass() == RoadClass.RAMP;
    }

    private static String signedDirection(String route, Line line) {
        var overall =
                Displacement.between(line.points().getFirst(), line.points().getLast());
        Matcher national = NATIONAL_ROUTE.matcher(route);
        boolean eastWest = national.matches()
                ? Integer.parseInt(national.group(1)) % 2 == 0
                : Math.abs(overall.east()) > Math.abs(overall.north());
        if (eastWest) {
            return overall.east() > 0 ? "East" : "West";
        }
        return overall.north() > 0 ? "North" : "South";
    }
}

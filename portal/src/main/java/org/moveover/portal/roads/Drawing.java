package org.moveover.portal.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.moveover.portal.problems.Input;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Carriageway;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/**
 * A road as somebody tapped it out, in the direction of travel.
 *
 * @param lanes in each direction
 */
record Drawing(String name, RoadClass roadClass, int lanes, boolean oneWay, int speedMph, List<Position> points) {
    /** An end this near to a point of another road is meant to join it. */
    private static final double JOINING_METERS = 20;

    private static final double SHORTEST_METERS = 50;

    Road.Traits traits() {
        if (lanes < 1 || lanes > Carriageway.MAX_LANES) {
            throw BadInputException.inField("lanes", "must be from 1 to " + Carriageway.MAX_LANES);
        }
        if (speedMph < 5 || speedMph > 100) {
            throw BadInputException.inField("speed limit", "must be from 5 to 100 mph");
        }
        CrossSection section = oneWay ? CrossSection.oneWay(lanes) : CrossSection.twoWay(lanes);
        return new Road.Traits(Input.name("name", name), "", roadClass, section, speedMph, 0);
    }

    Line joinedTo(RoadRepository roads) {
        if (!Line.canJoin(points) || new Line(points).length() < SHORTEST_METERS) {
            throw new BadInputException("tap at least two points on the map, 50 m (160 ft) or more apart");
        }
        var joined = new ArrayList<>(points);
        joined.set(0, junctionNear(points.getFirst(), roads));
        joined.set(joined.size() - 1, junctionNear(points.getLast(), roads));
        return new Line(joined);
    }

    private static Position junctionNear(Position end, RoadRepository roads) {
        return roads.roadsIn(Bounds.around(end, JOINING_METERS), RoadRepository.ALL_ZOOMS).stream()
                .flatMap(road -> road.line().points().stream())
                .filter(point -> point.metersTo(end) <= JOINING_METERS)
                .min(Comparator.comparingDouble(end::metersTo))
                .orElse(end);
    }
}

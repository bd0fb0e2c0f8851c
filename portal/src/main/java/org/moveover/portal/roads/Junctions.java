package org.moveover.portal.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Headings;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/** What meets at the end of a leg, and which of it is the same road going on. */
final class Junctions {
    private static final double SAME_POINT_METERS = 0.05;

    /** A turn is measured over this length, because a mapped ramp's first metres often point anywhere. */
    private static final double BEARING_METERS = 25;

    private static final double SHARPEST_TURN = 50;
    private static final double SHARPEST_TURN_OF_SAME_ROAD = 110;

    /** A side of a leg, and so a way to walk from it. */
    enum End {
        UPSTREAM,
        DOWNSTREAM;

        Position of(Leg leg) {
            List<Position> points = leg.line().points();
            return this == UPSTREAM ? points.getFirst() : points.getLast();
        }

        /** The heading of the traffic at this end. */
        double headingOf(Leg leg) {
            Line line = leg.line();
            double reach = Math.min(BEARING_METERS, line.length());
            double from = this == UPSTREAM ? 0 : line.length() - reach;
            return line.pointAt(from).headingTo(line.pointAt(from + reach));
        }

        End opposite() {
            return this == UPSTREAM ? DOWNSTREAM : UPSTREAM;
        }
    }

    private final RoadRepository roads;

    Junctions(RoadRepository roads) {
        this.roads = roads;
    }

    /** The legs that flow into this one's upstream end, or out of its downstream end; no U-turn. */
    List<Leg> branches(Leg leg, End end) {
        Position junction = end.of(leg);
        var branches = new ArrayList<Leg>();
        for (Road road : roads.roadsIn(Bounds.around(junction, SAME_POINT_METERS), RoadRepository.ALL_ZOOMS)) {
            for (Leg other : road.legs()) {
                List<Position> points = other.line().points();
                int last = points.size() - 1;
                boolean turnsBack = leg.isOn(road) && other.forward() != leg.forward();
                for (int i = 0; i <= last && !turnsBack; i++) {
                    if (i != (end == End.UPSTREAM ? 0 : last) && points.get(i).metersTo(junction) < SAME_POINT_METERS) {
                        branches.add(end == End.UPSTREAM ? other.part(0, i) : other.part(i, last));
                    }
                }
            }
        }
        return branches;
    }

    /** The branch that a driver would take for the same road. */
    Optional<Leg> continuation(Leg leg, End end) {
        List<Leg> branches = branches(leg, end);
        return branches.stream()
                .filter(branch -> turn(leg, end, branch)
                        <= (branches.size() == 1 || isSameRoad(leg.road(), branch.road())
                                ? SHARPEST_TURN_OF_SAME_ROAD
                                : SHARPEST_TURN))
                .min(Comparator.<Leg>comparingDouble(branch -> strangeness(leg, end, branch))
                        .thenComparing(branch -> branch.road().id()));
    }

    /** In degrees of turn. A ramp often carries the route number of its motorway, so the class counts for most. */
    private static double strangeness(Leg leg, End end, Leg branch) {
        Road from = leg.road();
        Road to = branch.road();
        return turn(leg, end, branch)
                + (from.roadClass() == to.roadClass() ? 0 : 45)
                + (from.sharesRouteWith(to) ? 0 : 30)
                + (from.sharesNameWith(to) ? 0 : 25)
                - 4 * Math.min(branch.lanes(), leg.lanes());
    }

    private static boolean isSameRoad(Road one, Road other) {
        return one.sharesRouteWith(other) || one.sharesNameWith(other);
    }

    private static double turn(Leg leg, End end, Leg branch) {
        return Headings.apart(end.headingOf(leg), end.opposite().headingOf(branch));
    }
}

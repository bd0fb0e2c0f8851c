package org.moveover.portal.roads;

import org.moveover.zone.Carriageway;
import org.moveover.zone.geo.Line;

/**
 * One direction of a road, or of a part of it.
 *
 * @param forward whether it runs as the road is stored
 * @param line the road's centre line, in the direction of travel
 */
record Leg(Road road, boolean forward, Line line) {
    int lanes() {
        return forward ? road.lanes().forwardLanes() : road.lanes().backwardLanes();
    }

    /** Metres from the centre line to the middle of this direction's lanes. Traffic keeps to the right. */
    double offset() {
        return (road.lanes().totalLanes() - lanes()) * Carriageway.USUAL_LANE_WIDTH / 2;
    }

    /** The part between the points with those indexes. */
    Leg part(int first, int last) {
        return new Leg(road, forward, new Line(line.points().subList(first, last + 1)));
    }

    boolean isOn(Road other) {
        return road.id().equals(other.id());
    }
}

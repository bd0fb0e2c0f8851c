package org.moveover.safety;

import java.util.Optional;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Fix;
import org.moveover.zone.geo.Headings;
import org.moveover.zone.geo.Position;
import org.moveover.zone.geo.Station;

/**
 * How a vehicle will pass something, if it keeps on as it is going.
 *
 * @param meters along its path until it is abreast; negative once it has passed
 * @param miss metres between the two at that moment
 */
record Course(double meters, double miss) {
    /** A vehicle this near to a road and parallel to it bends with it: the other carriageway, or a frontage road. */
    private static final double PARALLEL_METERS = 60;

    /** Metres a second. Slower sideways movement is the receiver's wander. */
    private static final double LEAST_DRIFT = 0.3;

    /** A poorer receiver wanders faster: by up to this part of its accuracy in a second. */
    private static final double WANDER = 0.45;

    /** Drift counts only from this far out of the next lane's middle, or each lane change would aim at the lane beyond. */
    private static final double WEAVE_METERS = 0.6;

    /** Flatter than a radius of 100 km. */
    private static final double STRAIGHT = 1e-5;

    /** Along a road, in either direction. Empty if the vehicle is not following it. */
    static Optional<Course> along(Carriageway road, Trail trail, double heading, Station target) {
        Fix fix = trail.latest();
        return following(road, fix.position(), heading)
                .map(at -> passing(road, trail, at, target, 1))
                .or(() ->
                        following(road, fix.position(), heading + 180).map(at -> passing(road, trail, at, target, -1)));
    }

    /** With no map: on the circle that the vehicle has been driving. */
    static Course onArc(Trail trail, double heading, Position target) {
        Position here = trail.latest().position();
        double range = here.metersTo(target);
        double bearing = Math.toRadians(here.headingTo(target) - heading);
        double ahead = range * Math.cos(bearing);
        double right = range * Math.sin(bearing);
        double curvature = curvature(trail, heading);
        if (Math.abs(curvature) < STRAIGHT) {
            return new Course(ahead, Math.abs(right));
        }
        double radius = 1 / Math.abs(curvature);
        double fromCentre = radius - Math.signum(curvature) * right;
        return new Course(radius * Math.atan2(ahead, fromCentre), Math.abs(Math.hypot(ahead, fromCentre) - radius));
    }

    private static Optional<Station> following(Carriageway road, Position position, double heading) {
        return road.line()
                .locate(position, heading, Approach.HEADING_TOLERANCE)
                .filter(at -> Math.abs(at.offset()) <= PARALLEL_METERS);
    }

    /** Only differences between positions count, so a map that lies off to one side does no harm. */
    private static Course passing(Carriageway road, Trail trail, Station at, Station target, int direction) {
        double meters = direction * (target.along() - at.along());
        double gap = across(road, target) - across(road, at);
        double speed = trail.latest().speed().metersPerSecond();
        if (!road.isLaneClass() || trail.seconds() == 0 || speed == 0) {
            return new Course(meters, Math.abs(gap));
        }
        Station before = road.line().locate(trail.earliest().position());
        double drift = (across(road, at) - across(road, before)) / trail.seconds();
        double leastDrift = Math.max(LEAST_DRIFT, WANDER * trail.latest().accuracy());
        boolean veering = Math.abs(drift) >= leastDrift && Math.abs(gap) <= road.laneWidth() - WEAVE_METERS;
        double gapThen = veering ? gap - drift * meters / speed : gap;
        return new Course(meters, Math.min(Math.abs(gap), Math.abs(gapThen)));
    }

    /** Metres across the lanes, which unlike an offset stays the same where the road gains or loses one. */
    private static double across(Carriageway road, Station at) {
        return road.trackAt(at.offset(), at.along()) * road.laneWidth();
    }

    /** Radians a metre, to the right. */
    private static double curvature(Trail trail, double heading) {
        Double earlier = trail.earliest().heading();
        double driven = trail.earliest().position().metersTo(trail.latest().position());
        return earlier == null || driven < 1 ? 0 : Math.toRadians(Headings.signed(heading - earlier)) / driven;
    }
}

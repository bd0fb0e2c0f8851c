package org.moveover.portal.roads;

import java.util.OptionalDouble;
import org.moveover.zone.geo.Position;

/**
 * A place that somebody pointed at.
 *
 * @param heading of the traffic that is meant, if known
 * @param reach metres within which a road counts as meant
 * @param zoom roads that the map hides at this zoom cannot be meant
 */
public record Tap(Position position, OptionalDouble heading, double reach, int zoom) {
    /** Far enough for a vehicle on the verge of a wide road, with a poor fix. */
    private static final double USUAL_REACH_METERS = 60;

    private static final double FINGER_PIXELS = 28;
    private static final double METERS_PER_PIXEL_AT_ZOOM_0 = 156_543;

    /** A measured position. */
    public static Tap at(Position position, OptionalDouble heading) {
        return new Tap(position, heading, USUAL_REACH_METERS, RoadRepository.ALL_ZOOMS);
    }

    /** A finger on the map, which covers more ground the farther out the map is zoomed. */
    public static Tap onMap(Position position, int zoom) {
        double pixel = Math.scalb(METERS_PER_PIXEL_AT_ZOOM_0, -zoom) * Math.cos(Math.toRadians(position.lat()));
        return new Tap(
                position, OptionalDouble.empty(), Math.clamp(FINGER_PIXELS * pixel, USUAL_REACH_METERS, 1500), zoom);
    }
}

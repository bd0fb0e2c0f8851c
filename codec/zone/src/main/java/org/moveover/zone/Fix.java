package org.moveover.zone;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.geo.Position;

/**
 * Where a receiver was, and how it was moving.
 *
 * @param time by the receiver's own clock
 * @param elevation metres above the WGS 84 ellipsoid; null if unknown
 * @param heading degrees clockwise from north; null until the receiver has moved
 * @param accuracy metres: the radius that holds 95 % of fixes
 */
public record Fix(
        Instant time,
        Position position,
        @Nullable Double elevation,
        Speed speed,
        @Nullable Double heading,
        double accuracy) {

    public static Fix standing(Instant time, Position position, double accuracy) {
        return new Fix(time, position, null, Speed.ZERO, null, accuracy);
    }

    /** Whether a place is within that range, and that near to the line of travel. Never, without a heading. */
    public boolean isBeside(Position other, double range, double across) {
        double meters = position.metersTo(other);
        return heading != null
                && meters <= range
                && Math.abs(meters * Math.sin(Math.toRadians(position.headingTo(other) - heading))) <= across;
    }

    public Fix at(Instant newTime) {
        return new Fix(newTime, position, elevation, speed, heading, accuracy);
    }
}

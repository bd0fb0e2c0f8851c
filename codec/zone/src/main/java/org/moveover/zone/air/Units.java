package org.moveover.zone.air;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.PositionalAccuracy;
import org.moveover.j2735.element.AxisAccuracy;
import org.moveover.j2735.element.Elevation;
import org.moveover.j2735.element.Heading;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;

/** Metres, seconds and degrees to and from the steps in which J2735 counts. */
final class Units {
    static final int COUNTS = 128;

    private static final int NO_SPEED = org.moveover.j2735.element.Speed.UNAVAILABLE;
    private static final double SPEED_STEP = 0.02;
    private static final double HEADING_STEP = 0.0125;
    private static final double ELEVATION_STEP = 0.1;
    private static final int HIGHEST_ELEVATION = 61_439;

    /** An axis counts one standard deviation in steps of 5 cm; a circle of 2.45 deviations holds 95 % of fixes. */
    private static final double ACCURACY_STEP = 0.05 * 2.45;

    private Units() {}

    static Position3D point(Position position) {
        return Position3D.ofDegrees(position.lat(), position.lon());
    }

    static Optional<Position> position(int lat, int lon) {
        var point = new Position3D(lat, lon);
        return point.isAvailable()
                ? Optional.of(new Position(point.lonDegrees(), point.latDegrees()))
                : Optional.empty();
    }

    static int speedSteps(Speed speed) {
        return Math.clamp(Math.round(speed.metersPerSecond() / SPEED_STEP), 0, NO_SPEED - 1);
    }

    /** An unknown speed is taken as standing. */
    static Speed speed(int steps) {
        return steps == NO_SPEED ? Speed.ZERO : new Speed(steps * SPEED_STEP);
    }

    static int headingSteps(@Nullable Double degrees) {
        return degrees == null
                ? Heading.UNAVAILABLE
                : Math.floorMod(Math.round(degrees / HEADING_STEP), Heading.UNAVAILABLE);
    }

    static @Nullable Double heading(@Nullable Integer steps) {
        return steps == null || steps == Heading.UNAVAILABLE ? null : steps * HEADING_STEP;
    }

    static int elevationSteps(@Nullable Double meters) {
        return meters == null
                ? Elevation.UNAVAILABLE
                : Math.clamp(Math.round(meters / ELEVATION_STEP), Elevation.UNAVAILABLE + 1, HIGHEST_ELEVATION);
    }

    static @Nullable Double elevation(@Nullable Integer steps) {
        return steps == null || steps == Elevation.UNAVAILABLE ? null : steps * ELEVATION_STEP;
    }

    static PositionalAccuracy ellipse(double accuracy) {
        int axis = Math.clamp(Math.round(accuracy / ACCURACY_STEP), 1, AxisAccuracy.UNAVAILABLE - 1);
        return new PositionalAccuracy(axis, axis, 0);
    }

    static @Nullable Double accuracy(@Nullable PositionalAccuracy ellipse) {
        return ellipse == null || ellipse.semiMajor() == AxisAccuracy.UNAVAILABLE
                ? null
                : ellipse.semiMajor() * ACCURACY_STEP;
    }

    static int millisOfMinute(Instant time) {
        return Math.floorMod(time.toEpochMilli(), 60_000);
    }

    static int minuteOfYear(Instant time) {
        LocalDateTime utc = utc(time);
        return ((utc.getDayOfYear() - 1) * 24 + utc.getHour()) * 60 + utc.getMinute();
    }

    static LocalDateTime utc(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC);
    }
}

package org.moveover.simulator.world;

import static java.time.ZoneOffset.UTC;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What an RTK receiver says of a pose, in NMEA 0183. */
public final class Sentences {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss.SSS").withZone(UTC);
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("ddMMyy").withZone(UTC);
    private static final double KNOT = 1852.0 / 3600;
    private static final long STEPS_PER_MINUTE = 1_000_000;

    private Sentences() {}

    /** One epoch: an RMC and a GGA sentence, with their line ends. */
    public static String of(Pose pose, Instant time) {
        String place = angle(pose.position().lat(), "%02d", 'N', 'S') + ","
                + angle(pose.position().lon(), "%03d", 'E', 'W');
        String clock = TIME.format(time);
        double knots = pose.speed().metersPerSecond() / KNOT;
        return sentence("GNRMC,%s,A,%s,%.3f,%.2f,%s,,,R", clock, place, knots, pose.heading(), DATE.format(time))
                + sentence("GNGGA,%s,%s,4,12,0.8,250.0,M,-33.0,M,1.0,0000", clock, place);
    }

    private static String angle(double degrees, String degreeFormat, char positive, char negative) {
        long steps = Math.round(Math.abs(degrees) * 60 * STEPS_PER_MINUTE);
        long minutes = steps / STEPS_PER_MINUTE;
        return String.format(
                Locale.ROOT,
                degreeFormat + "%02d.%06d,%c",
                minutes / 60,
                minutes % 60,
                steps % STEPS_PER_MINUTE,
                degrees < 0 ? negative : positive);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static String sentence(String format, Object... values) {
        String body = String.format(Locale.ROOT, format, values);
        return String.format(Locale.ROOT, "$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b));
    }
}

package org.moveover.portal.map;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.zone.BadInputException;
import org.moveover.zone.geo.Position;

/** A position as people type it and as other maps copy it: latitude first. */
public final class TypedPosition {
    private static final Pattern DEGREES = Pattern.compile("(-?\\d{1,3}(?:\\.\\d+)?)[,;\\s]+(-?\\d{1,3}(?:\\.\\d+)?)");

    private TypedPosition() {}

    public static Position parse(String typed) {
        Matcher degrees = DEGREES.matcher(typed.strip());
        if (degrees.matches()) {
            double lat = Double.parseDouble(degrees.group(1));
            double lon = Double.parseDouble(degrees.group(2));
            if (Math.abs(lat) < 82 && Math.abs(lon) <= 180) {
                return new Position(lon, lat);
            }
        }
        throw new BadInputException("give the position as latitude, then longitude, such as 39.9612, -82.9988");
    }

    public static String of(Position position) {
        return String.format(Locale.ROOT, "%.6f, %.6f", position.lat(), position.lon());
    }
}

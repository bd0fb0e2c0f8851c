package org.moveover.zone;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One thing that a radar sees as it looks upstream along the road.
 *
 * @param number the same for as long as the radar follows it
 * @param range metres in a straight line
 * @param rangeRate metres a second; negative while it comes nearer
 * @param offset metres to the side of the radar's axis; positive to the right as oncoming drivers see it
 */
public record RadarTarget(int number, double range, double rangeRate, double offset) {
    private static final String DECIMAL = "[\\s,]+([-+]?\\d{1,9}(?:\\.\\d+)?)";
    private static final Pattern LINE = Pattern.compile("(\\d{1,9})" + DECIMAL.repeat(3));
    private static final int QUOTED_CHARS = 60;

    public RadarTarget {
        Limits.require("range", range, 0, 1000, "metres");
        Limits.require("range rate", rangeRate, -100, 100, "metres a second");
        Limits.require("offset", offset, -range, range, "metres, its range");
    }

    /** Reads {@code NUMBER RANGE RANGE_RATE OFFSET}, with spaces or commas between them. */
    public static RadarTarget parse(String line) {
        Matcher fields = LINE.matcher(line.strip());
        if (!fields.matches()) {
            String quoted = line.substring(0, Math.min(line.length(), QUOTED_CHARS));
            throw new BadInputException(
                    '"' + quoted.replaceAll("\\p{Cntrl}", "?") + "\" is not NUMBER RANGE RANGE_RATE OFFSET");
        }
        return new RadarTarget(
                Integer.parseInt(fields.group(1)),
                Double.parseDouble(fields.group(2)),
                Double.parseDouble(fields.group(3)),
                Double.parseDouble(fields.group(4)));
    }
}

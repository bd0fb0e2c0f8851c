package org.moveover.zone.link;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The MQTT topics. A device may read its own desired state and write its own reported state, and nothing else. */
public final class Topics {
    public static final String ALL_REPORTED = reported("+");

    private static final Pattern REPORTED = Pattern.compile(reported("([^/]+)"));

    private Topics() {}

    /** Retained, at least once. */
    public static String desired(String deviceId) {
        return "moveover/devices/" + deviceId + "/desired";
    }

    /** Sent once a second and on each change, and as the device's last will. */
    public static String reported(String deviceId) {
        return "moveover/devices/" + deviceId + "/reported";
    }

    /** The device that writes to this topic. */
    public static Optional<String> reporterOf(String topic) {
        Matcher matcher = REPORTED.matcher(topic);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}

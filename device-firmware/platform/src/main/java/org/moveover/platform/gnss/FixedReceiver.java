package org.moveover.platform.gnss;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.Pulse;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Fix;
import org.moveover.zone.geo.Position;

/** A position that is known, and needs no receiver. */
final class FixedReceiver implements Receiver {
    private static final double SURVEYED_METERS = 0.1;
    private static final Duration PERIOD = Duration.ofMillis(200);

    private final Position position;
    private final double accuracy;
    private @Nullable Pulse pulse;

    FixedReceiver(Position position, double accuracy) {
        this.position = position;
        this.accuracy = accuracy;
    }

    static FixedReceiver surveyed(String latLon) {
        String[] degrees = latLon.split(",", -1);
        try {
            if (degrees.length == 2) {
                var position = new Position(Double.parseDouble(degrees[1]), Double.parseDouble(degrees[0]));
                return new FixedReceiver(position, SURVEYED_METERS);
            }
            throw new IllegalArgumentException("it needs two numbers");
        } catch (IllegalArgumentException e) {
            throw new BadInputException("fixed:" + latLon + " is not fixed:LAT,LON in degrees: " + e.getMessage(), e);
        }
    }

    @Override
    public void start(Consumer<Fix> listener) {
        pulse = new Pulse("receiver", PERIOD, () -> listener.accept(Fix.standing(Instant.now(), position, accuracy)));
        pulse.start();
    }

    @Override
    public void close() {
        if (pulse != null) {
            pulse.close();
        }
    }
}

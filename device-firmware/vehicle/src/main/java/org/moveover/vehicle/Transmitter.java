package org.moveover.vehicle;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.moveover.safety.Danger;
import org.moveover.safety.VehicleClass;
import org.moveover.zone.Fix;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Vehicle;

/** Makes what a unit sends, under an id that changes often enough that nobody can follow the driver by it. */
final class Transmitter {
    private static final Duration ID_LIFE = Duration.ofMinutes(5);

    private final VehicleClass vehicle;
    private final RandomGenerator random;
    private TemporaryId id = TemporaryId.NONE;
    private Instant idExpires = Instant.MIN;
    private int count;

    Transmitter(VehicleClass vehicle, RandomGenerator random) {
        this.vehicle = vehicle;
        this.random = random;
    }

    /** The threats, and then the BSM that says where they come from. */
    List<byte[]> frames(Fix fix, List<Danger> dangers, Instant now) {
        // A new id in the middle of a threat would look like a second vehicle.
        if (now.isAfter(idExpires) && (dangers.isEmpty() || id.equals(TemporaryId.NONE))) {
            id = TemporaryId.random(random);
            idExpires = now.plus(ID_LIFE);
            count = random.nextInt();
        }
        var frames = new ArrayList<byte[]>();
        dangers.forEach(danger -> frames.add(danger.posedBy(id).encode(fix.time())));
        frames.add(Vehicle.encode(id, fix, vehicle.width(), vehicle.length(), count++));
        return frames;
    }
}

package org.moveover.gateway.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Headings;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/** The last few kilometres that the vehicle drove, in memory alone. Not thread-safe. */
public final class Track {
    /** Faster than this, a vehicle is neither parking nor backing up. */
    public static final Speed DRIVING = Speed.mph(10);

    /** A standing receiver wanders, but does not claim to move. */
    static final Speed CREEPING = Speed.mph(2);

    private static final double STEP_METERS = 10;

    /** At least 2.5 km, which holds the longest advisory stretch. */
    private static final int MAX_POINTS = 250;

    /** Nothing is known of the road across a longer gap in the fixes. */
    private static final double GAP_METERS = 200;

    private static final double BACKWARD_DEGREES = 120;

    /** A turn this sharp is a junction or a crossover: before it, the vehicle was on another road. A loop ramp is not. */
    private static final double TURN_DEGREES = 60;

    private static final double TURN_METERS = 30;
    private static final double SHORTEST_APPROACH_METERS = 30;
    private static final double TOLERANCE_METERS = 0.5;

    private final List<Fix> fixes = new ArrayList<>();

    /**
     * The road that leads to a vehicle.
     *
     * @param line ends at the vehicle
     * @param fastest of the vehicle along it
     */
    public record Approach(Line line, Speed fastest) {}

    public void add(Fix fix) {
        double moved =
                fixes.isEmpty() ? STEP_METERS : fixes.getLast().position().metersTo(fix.position());
        if (moved < STEP_METERS || !fix.speed().isAbove(CREEPING)) {
            return;
        }
        if (!fix.speed().isAbove(DRIVING) && isBehind(fix.position(), fixes.size())) {
            return;
        }
        if (moved > GAP_METERS) {
            fixes.clear();
        }
        fixes.add(fix);
        if (fixes.size() > MAX_POINTS) {
            fixes.removeFirst();
        }
    }

    /** Back to the last sharp turn. Empty if that leaves too little to tell the road's direction. */
    public Optional<Approach> approachTo(Position vehicle) {
        int count = fixes.size();
        while (count > 0 && (isBehind(vehicle, count) || position(count - 1).metersTo(vehicle) < STEP_METERS)) {
            count--;
        }
        if (count < 2 || position(count - 1).metersTo(vehicle) > GAP_METERS) {
            return Optional.empty();
        }
        List<Fix> driven = fixes.subList(firstAfterTurn(count), count);
        var points = new ArrayList<>(driven.stream().map(Fix::position).toList());
        points.add(vehicle);
        Speed fastest =
                driven.stream().map(Fix::speed).max(Comparator.naturalOrder()).orElseThrow();
        return Optional.of(new Approach(new Line(points).simplified(TOLERANCE_METERS), fastest))
                .filter(approach -> approach.line.length() >= SHORTEST_APPROACH_METERS);
    }

    private int firstAfterTurn(int count) {
        var line = new Line(fixes.subList(0, count).stream().map(Fix::position).toList());
        for (int i = count - 2; i > 0; i--) {
            double along = line.stationOf(i);
            double before = line.headingAt(along - STEP_METERS / 2);
            if (Headings.apart(before, line.headingAt(along + TURN_METERS - STEP_METERS)) > TURN_DEGREES) {
                return i + 1;
            }
        }
        return 0;
    }

    /** Whether a position is reached by backing up from the end of the first so many points. */
    private boolean isBehind(Position position, int count) {
        return count >= 2
                && Headings.apart(
                                position(count - 2).headingTo(position(count - 1)),
                                position(count - 1).headingTo(position))
                        > BACKWARD_DEGREES;
    }

    private Position position(int index) {
        return fixes.get(index).position();
    }
}

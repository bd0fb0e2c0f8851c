package org.moveover.simulator.world;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One vehicle's way past a zone: a pose for each tenth of a second. */
public record Trip(List<Pose> poses) {
    static final Duration STEP = Duration.ofMillis(100);

    public Trip {
        poses = List.copyOf(poses);
    }

    public Duration length() {
        return STEP.multipliedBy(poses.size());
    }

    /** Empty once it is over. */
    public Optional<Pose> after(Duration elapsed) {
        double steps = (double) elapsed.toNanos() / STEP.toNanos();
        int step = (int) Math.floor(steps);
        if (step < 0 || step >= poses.size()) {
            return Optional.empty();
        }
        Pose pose = poses.get(step);
        double meters = pose.speed().metersPerSecond() * (steps - step) * STEP.toMillis() / 1000;
        return Optional.of(new Pose(pose.position().moved(pose.heading(), meters), pose.heading(), pose.speed()));
    }

    /** The trip as a receiver's log, for {@code replay} and {@code --gnss file:}. */
    public String toNmea(Instant start) {
        return IntStream.range(0, poses.size())
                .mapToObj(step -> Sentences.of(poses.get(step), start.plus(STEP.multipliedBy(step))))
                .collect(Collectors.joining());
    }
}

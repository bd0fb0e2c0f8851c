package org.moveover.safety;

import java.util.random.RandomGenerator;

/** A receiver's error along one axis: a first-order Gauss-Markov process that forgets in 30 s. */
final class Wander {
    private static final double KEPT_PER_FIX = Math.exp(-0.1 / 30);

    private final RandomGenerator random;
    private final double deviation;
    private double meters;

    /** Two such axes put 95 % of fixes within that radius. */
    Wander(double accuracy, RandomGenerator random) {
        this.random = random;
        this.deviation = accuracy / Math.sqrt(-2 * Math.log(0.05));
        this.meters = deviation * random.nextGaussian();
    }

    /** A tenth of a second later. */
    double next() {
        meters = KEPT_PER_FIX * meters + deviation * Math.sqrt(1 - KEPT_PER_FIX * KEPT_PER_FIX) * random.nextGaussian();
        return meters;
    }
}

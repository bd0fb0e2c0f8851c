package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Scene.NOON;
import static org.moveover.safety.Scene.START;

import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Position;

/** Seeded drives with a receiver that errs. It prints the rows of the table in docs/warning-rules.md. */
class HonestPositionsTest {
    private static final Speed SPEED = Speed.mph(65);
    private static final double STEP = SPEED.metersPerSecond() / 10;

    /** A warning counts only if it leaves this much of the 196.6 m buffer. */
    private static final double IN_TIME_METERS = 150;

    private final Scene scene = Scene.freeway().closing(3);
    private final AirMessage tim = AirMessage.read(new ZoneTims(new Declaration("a", 1, false, scene.zone()))
                    .encode(NOON)
                    .getFirst())
            .orElseThrow();
    private final AirMessage eva = AirMessage.read(
                    Responder.encode(Scene.RESPONDER, Fix.standing(NOON, scene.place(START, 3), 0.1), 0))
            .orElseThrow();

    private record Conditions(double stated, double drift, double offset, double loss) {}

    private record Outcome(boolean inTime, Set<Notice> shown) {}

    @ParameterizedTest
    @CsvSource({"1.9, 0, 1000", "1.9, 0.3, 1000", "0.5, 0.3, 100"})
    void driftingErrorRarelyCostsAWarningOrBringsOne(double accuracy, double loss, int count) {
        var conditions = new Conditions(accuracy, accuracy, 0, loss);

        List<Outcome> closed = drives(count, conditions, along -> 3);
        List<Outcome> beside = drives(count, conditions, along -> 2);

        double missed = percent(closed, outcome -> !outcome.inTime);
        double wrong = percent(beside, outcome -> outcome.shown.contains(Notice.LANE_CLOSURE_WARNING));
        double collisionMissed = percent(closed, outcome -> !outcome.shown.contains(Notice.COLLISION_WARNING));
        double collisionWrong = percent(beside, outcome -> outcome.shown.contains(Notice.COLLISION_WARNING));
        System.out.printf(
                Locale.ROOT,
                "| %.1f m | %.0f %% | %.1f %% | %.1f %% | %.1f %% | %.1f %% |%n",
                accuracy,
                100 * loss,
                missed,
                wrong,
                collisionMissed,
                collisionWrong);
        assertThat(missed).isLessThanOrEqualTo(1);
        assertThat(wrong).isLessThanOrEqualTo(2);
        assertThat(collisionMissed).isLessThanOrEqualTo(1);
        assertThat(collisionWrong).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.2, -0.7, 0.7, 1.2})
    void fixedOffsetChangesNothingAlsoWhenMessagesAreLost(double offset) {
        for (double loss : List.of(0.0, 0.3)) {
            for (int lane : List.of(2, 3)) {
                assertThat(drives(10, new Conditions(1.9, 0, offset, loss), along -> lane))
                        .isEqualTo(drives(10, new Conditions(1.9, 0, 0, loss), along -> lane));
            }
        }
    }

    @Test
    void steadinessDoesNotHideALaneChange() {
        var conditions = new Conditions(1.9, 1.9, 0, 0);
        DoubleUnaryOperator done = along -> Math.clamp((along - START + 330) / 90, 0, 1);

        List<Outcome> entering = drives(250, conditions, along -> 2 + done.applyAsDouble(along));
        List<Outcome> leaving = drives(250, conditions, along -> 3 - done.applyAsDouble(along));

        double missed = percent(entering, outcome -> !outcome.inTime);
        double wrong = percent(leaving, outcome -> outcome.shown.contains(Notice.LANE_CLOSURE_WARNING));
        System.out.printf(Locale.ROOT, "| late lane change | %.1f %% | %.1f %% |%n", missed, wrong);
        assertThat(missed).isLessThanOrEqualTo(1);
        assertThat(wrong).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"7.5, LANE_CLOSURE_ALERT", "12, LANE_CLOSURE_ADVISORY"})
    void poorerReceiverMakesNoClaimAboutTheLane(double accuracy, Notice gravest) {
        for (int lane : List.of(2, 3)) {
            assertThat(drives(100, new Conditions(accuracy, accuracy, 0, 0.3), along -> lane))
                    .map(outcome -> Collections.min(outcome.shown))
                    .containsOnly(gravest);
        }
    }

    private List<Outcome> drives(int count, Conditions conditions, DoubleUnaryOperator lane) {
        return IntStream.range(0, count)
                .mapToObj(seed -> drive(conditions, lane, new SplittableRandom(seed)))
                .toList();
    }

    /** From 700 m before the zone, about a radio's range, to its end. */
    private Outcome drive(Conditions conditions, DoubleUnaryOperator lane, RandomGenerator random) {
        var unit = new Lookout(Thresholds.DEFAULTS, VehicleClass.CAR, NOON);
        var ahead = new Wander(conditions.drift, random);
        var aside = new Wander(conditions.drift, random);
        Set<Notice> shown = EnumSet.noneOf(Notice.class);
        boolean inTime = false;
        for (int tick = 0; tick * STEP < 900; tick++) {
            double along = START - 700 + tick * STEP;
            Instant now = NOON.plusMillis(100L * tick);
            for (AirMessage message : tick % 10 == 0 ? List.of(tim, eva) : List.of(eva)) {
                if (random.nextDouble() >= conditions.loss) {
                    unit.hear(message, now);
                }
            }
            double sideways = (aside.next() + conditions.offset) / Carriageway.USUAL_LANE_WIDTH;
            Position seeming = scene.place(along + ahead.next(), lane.applyAsDouble(along) + sideways);
            unit.moveTo(new Fix(now, seeming, null, SPEED, 90.0, conditions.stated), now);
            shown.addAll(unit.advise(now).notices());
            inTime |= along <= START - IN_TIME_METERS && shown.contains(Notice.LANE_CLOSURE_WARNING);
        }
        return new Outcome(inTime, shown);
    }

    private static double percent(List<Outcome> outcomes, Predicate<Outcome> test) {
        return 100.0 * outcomes.stream().filter(test).count() / outcomes.size();
    }
}

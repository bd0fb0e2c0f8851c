package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Driver.inLane;
import static org.moveover.safety.Notice.COLLISION_WARNING;
import static org.moveover.safety.Notice.LANE_CLOSURE_ADVISORY;
import static org.moveover.safety.Notice.LANE_CLOSURE_ALERT;
import static org.moveover.safety.Notice.LANE_CLOSURE_WARNING;
import static org.moveover.safety.Notice.SPEED_ADVISORY;
import static org.moveover.safety.Notice.SPEED_ALERT;
import static org.moveover.safety.Notice.SPEED_WARNING;
import static org.moveover.safety.Scene.bend;
import static org.moveover.safety.Scene.freeway;
import static org.moveover.zone.air.Threat.Level.APPROACHING;
import static org.moveover.zone.air.Threat.Level.IMMINENT;
import static org.moveover.zone.air.Threat.Level.VIOLATING;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moveover.zone.Speed;
import org.moveover.zone.air.Threat;

/** The table in docs/warning-rules.md: a car at 65 mph comes up to a 45 mph zone on a 65 mph freeway. */
class WorkedExampleTest {
    private static final double ONE_FIX = 2.91;

    /** The table is rounded to a decimetre, and so are the messages. */
    private static final double ROUNDING = 0.15;

    static Stream<Named<Scene>> roads() {
        return Stream.of(Named.of("straight", freeway()), Named.of("bend of 600 m radius", bend(600, 1900)))
                .map(road -> Named.of(
                        road.getName(),
                        road.getPayload().closing(3).limitedTo(45).withResponderIn(3)));
    }

    @ParameterizedTest
    @MethodSource("roads")
    void driverWhoIgnoresEverythingGetsEachStageAtItsDistance(Scene scene) {
        Seen seen = scene.drive(inLane(3));

        assertWithinOneFix(seen.first(LANE_CLOSURE_ADVISORY), 1818.1);
        assertWithinOneFix(seen.first(SPEED_ADVISORY), 1818.1);
        assertWithinOneFix(seen.first(LANE_CLOSURE_ALERT), 556.3);
        assertWithinOneFix(seen.first(APPROACHING), 556.3);
        assertWithinOneFix(seen.first(SPEED_ALERT), 261.0);
        assertWithinOneFix(seen.first(LANE_CLOSURE_WARNING), 196.6);
        assertWithinOneFix(seen.first(VIOLATING), 196.6);
        assertWithinOneFix(seen.first(IMMINENT), 145.3);
        assertWithinOneFix(seen.first(COLLISION_WARNING), 93.6);
        assertThat(seen.screens())
                .containsExactly(
                        List.of(LANE_CLOSURE_ADVISORY, SPEED_ADVISORY),
                        List.of(LANE_CLOSURE_ALERT, SPEED_ADVISORY),
                        List.of(LANE_CLOSURE_ALERT, SPEED_ALERT),
                        List.of(LANE_CLOSURE_WARNING),
                        List.of(COLLISION_WARNING),
                        List.of(LANE_CLOSURE_WARNING));
    }

    @ParameterizedTest
    @MethodSource("roads")
    void speederInTheOpenLaneIsWarnedOfSpeedAlone(Scene scene) {
        Seen seen = scene.drive(inLane(2));

        assertWithinOneFix(seen.first(SPEED_WARNING), 196.6);
        assertThat(seen.screens())
                .containsExactly(
                        List.of(LANE_CLOSURE_ADVISORY, SPEED_ADVISORY),
                        List.of(SPEED_ALERT, LANE_CLOSURE_ADVISORY),
                        List.of(SPEED_WARNING));
        assertThat(seen.worstThreat()).isEqualTo(VIOLATING);
    }

    @Test
    void imminentThreatNamesTheResponderTheExcessSpeedAndTheTimeLeft() {
        Advice advice = freeway()
                .closing(3)
                .limitedTo(45)
                .withResponderIn(3)
                .drive(inLane(3))
                .at(116);

        Danger danger = advice.dangers().getFirst();
        assertThat(danger.cause()).isEqualTo(Threat.Cause.COLLISION);
        assertThat(danger.responder()).isEqualTo(Scene.RESPONDER);
        assertThat(danger.excessSpeed().wholeMph()).isEqualTo(20);
        assertThat(danger.timeToImpact()).isCloseTo(Duration.ofSeconds(4), Duration.ofMillis(100));
        assertThat(advice.speedLimit()).isEqualTo(Speed.mph(45));
    }

    private static void assertWithinOneFix(double meters, double expected) {
        assertThat(meters).isBetween(expected - ONE_FIX - ROUNDING, expected + ROUNDING);
    }
}

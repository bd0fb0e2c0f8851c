package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Driver.inLane;
import static org.moveover.safety.Notice.COLLISION_WARNING;
import static org.moveover.safety.Notice.LANE_CLOSURE_ADVISORY;
import static org.moveover.safety.Notice.LANE_CLOSURE_ALERT;
import static org.moveover.safety.Notice.LANE_CLOSURE_WARNING;
import static org.moveover.safety.Notice.SPEED_ADVISORY;
import static org.moveover.safety.Scene.bend;
import static org.moveover.safety.Scene.freeway;
import static org.moveover.safety.Scene.poorlyMappedFreeway;
import static org.moveover.zone.air.Threat.Level.APPROACHING;
import static org.moveover.zone.air.Threat.Level.IMMINENT;
import static org.moveover.zone.air.Threat.Level.NONE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.zone.Blockage;
import org.moveover.zone.Lane;
import org.moveover.zone.LaneChange;
import org.moveover.zone.Side;

class LaneStoriesTest {
    @Test
    void driverWhoMergesAndSlowsEarlySetsOffNothing() {
        Scene scene = freeway().closing(3).limitedTo(45).withResponderIn(3);

        Seen seen = scene.drive(inLane(3).changingTo(2, 800).slowingTo(45, 600, 250));

        assertThat(seen.screens())
                .containsExactly(List.of(LANE_CLOSURE_ADVISORY, SPEED_ADVISORY), List.of(SPEED_ADVISORY));
        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }

    @Test
    void driverWhoMergesInTimeIsNeverWarned() {
        Seen seen = freeway().closing(3).withResponderIn(3).drive(inLane(3).changingTo(2, 400));

        assertThat(seen.lane()).containsExactly(LANE_CLOSURE_ADVISORY, LANE_CLOSURE_ALERT, LANE_CLOSURE_ADVISORY);
        assertThat(seen.worstThreat()).isEqualTo(APPROACHING);
    }

    @Test
    void alertStepsDownOneSecondAfterTheLaneChange() {
        Seen seen = freeway().closing(3).drive(inLane(3).changingTo(2, 400));

        double crossesTheLine = 400 - 45;
        assertThat(seen.last(LANE_CLOSURE_ALERT)).isBetween(crossesTheLine - 30, crossesTheLine - 26);
    }

    @Test
    void driverWhoRidesTheLineSeesNoFlicker() {
        Driver wavering = inLane(2.55);
        for (int before = 540; before > 220; before -= 30) {
            wavering.driftingTo(2.45, before, 5).driftingTo(2.55, before - 15, 5);
        }

        assertThat(freeway().closing(3).drive(wavering).lane())
                .containsExactly(LANE_CLOSURE_ADVISORY, LANE_CLOSURE_ALERT, LANE_CLOSURE_WARNING);
    }

    @Test
    void laneThatNobodyShieldsIsAnImminentThreatAtOnce() {
        Seen seen = freeway().closing(2, 3).withResponderIn(3).drive(inLane(2));

        assertThat(seen.first(IMMINENT)).isEqualTo(seen.first(LANE_CLOSURE_WARNING));
        assertThat(seen.everything()).doesNotContain(COLLISION_WARNING);
    }

    @Test
    void closedShoulderGivesAdvisoriesOnly() {
        Seen seen = freeway().closing(Lane.RIGHT_SHOULDER).withResponderIn(3.9).drive(inLane(3));

        assertThat(seen.everything()).containsExactly(LANE_CLOSURE_ADVISORY);
        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }

    @Test
    void passingAClosedLaneOnTheShoulderIsNoWayRound() {
        assertThat(freeway().closing(3).drive(inLane(3.9)).everything()).contains(LANE_CLOSURE_WARNING);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.2, -0.7, 0.7, 1.2})
    void receiversConstantOffsetChangesNothing(double meters) {
        Scene scene = freeway().closing(3).withResponderIn(3);

        assertThat(scene.drive(inLane(3 + meters / 3.66)).screens())
                .isEqualTo(scene.drive(inLane(3)).screens());
        assertThat(scene.drive(inLane(2 + meters / 3.66)).everything()).containsExactly(LANE_CLOSURE_ADVISORY);
    }

    @Test
    void driverIsSentTowardTheNearestOpenLane() {
        assertThat(alert(freeway().closing(2, 3), 3))
                .extracting(Cue.Lanes::blockage, Cue.Lanes::merge)
                .containsExactly(Blockage.RIGHT_LANES, Side.LEFT);
        assertThat(alert(freeway().closing(1), 1).merge()).isEqualTo(Side.RIGHT);
        assertThat(alert(freeway().closing(1, 3), 1).blockage()).isEqualTo(Blockage.SOME_LANES);
        assertThat(alert(freeway().closing(2), 2).blockage()).isEqualTo(Blockage.CENTER_LANE);
        assertThat(alert(freeway().closing(1, 2, 3), 2))
                .extracting(Cue.Lanes::blockage, Cue.Lanes::merge)
                .containsExactly(Blockage.ALL_LANES, null);
    }

    @Test
    void laneIsFollowedWhereAnotherJoinsOnItsLeft() {
        Scene scene = freeway(new LaneChange(1600, Side.LEFT, 1)).closing(2);

        assertThat(scene.drive(inLane(1)).first(LANE_CLOSURE_ALERT)).isGreaterThan(550);
        assertThat(scene.drive(inLane(2)).everything()).containsExactly(LANE_CLOSURE_ADVISORY);
    }

    @Test
    void laneThatEndsBeforeTheSceneIsNotTheClosedOneThatBeginsLater() {
        Scene scene = freeway(new LaneChange(1600, Side.RIGHT, -1), new LaneChange(1900, Side.RIGHT, 1))
                .closing(3);

        assertThat(scene.drive(inLane(3).changingTo(2, 490)).everything()).containsExactly(LANE_CLOSURE_ADVISORY);
    }

    @Test
    void otherSideAndFrontageRoadSeeNothing() {
        for (Scene scene : List.of(freeway(), bend(400, 60))) {
            scene.closing(3).limitedTo(45).withResponderIn(3).withResponderIn(1);

            assertThat(scene.drive(inLane(-0.5).goingTheOtherWay()).screens()).isEmpty();
            assertThat(scene.drive(inLane(6.5)).screens()).isEmpty();
        }
    }

    @Test
    void driverWhoLeavesByARampIsLeftAlone() {
        Seen seen = freeway().closing(3).limitedTo(45).drive(inLane(3).driftingTo(20, 900, 600));

        assertThat(seen.at(700).show()).isEmpty();
        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }

    @Test
    void withoutALaneMapOrALaneFixEveryDriverGetsTheSignAndNoThreatIsSent() {
        for (Seen seen : List.of(
                poorlyMappedFreeway().closing(3).drive(inLane(1)),
                poorlyMappedFreeway().closing(3).drive(inLane(3)),
                freeway().closing(3).withResponderIn(3).drive(inLane(3).withAccuracy(5)))) {
            assertThat(seen.everything()).containsExactly(LANE_CLOSURE_ADVISORY, LANE_CLOSURE_ALERT);
            assertThat(seen.worstThreat()).isEqualTo(NONE);
        }
    }

    @Test
    void worseThanRoadClassGivesAdvisoriesOnly() {
        Seen seen = freeway()
                .closing(3)
                .limitedTo(45)
                .withResponderIn(3)
                .drive(inLane(3).withAccuracy(12));

        assertThat(seen.everything()).containsExactly(LANE_CLOSURE_ADVISORY, SPEED_ADVISORY);
        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }

    private static Cue.Lanes alert(Scene scene, int lane) {
        return (Cue.Lanes) scene.drive(inLane(lane)).at(400).show().getFirst();
    }
}

package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Driver.inLane;
import static org.moveover.safety.Notice.COLLISION_WARNING;
import static org.moveover.safety.Notice.LANE_CLOSURE_WARNING;
import static org.moveover.safety.Scene.bend;
import static org.moveover.safety.Scene.freeway;
import static org.moveover.safety.Scene.poorlyMappedFreeway;
import static org.moveover.zone.air.Threat.Level.APPROACHING;
import static org.moveover.zone.air.Threat.Level.IMMINENT;
import static org.moveover.zone.air.Threat.Level.NONE;

import org.junit.jupiter.api.Test;
import org.moveover.zone.Lane;

class CollisionStoriesTest {
    @Test
    void responderWithNoZoneIsProtectedOnAStraightAndOnABend() {
        for (Scene scene : new Scene[] {freeway(), bend(500, 800)}) {
            scene.withResponderIn(3).notOnAir();

            assertThat(scene.drive(inLane(3)).first(COLLISION_WARNING)).isBetween(89.0, 93.7);
            assertThat(scene.drive(inLane(2)).worstThreat()).isEqualTo(NONE);
        }
    }

    @Test
    void driverWhoPointsAtTheResponderOnlyBecauseTheRoadBendsIsLeftAlone() {
        Seen seen = bend(400, 55).closing(3).withResponderIn(3).drive(inLane(2));

        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }

    @Test
    void driverWhoDriftsTowardAResponderOnTheShoulderIsWarned() {
        Scene scene = freeway().closing(Lane.RIGHT_SHOULDER).withResponderIn(3.9);

        Seen seen = scene.drive(inLane(3).driftingTo(3.9, 150, 150));

        assertThat(seen.first(COLLISION_WARNING)).isGreaterThan(90);
        assertThat(seen.worstThreat()).isEqualTo(IMMINENT);
    }

    @Test
    void laneChangeBesideTheClosureAimsAtNobody() {
        Seen seen = freeway().closing(3).withResponderIn(3).drive(inLane(1).changingTo(2, 170));

        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }

    @Test
    void collisionWarningNeedsNoGoodMap() {
        assertThat(poorlyMappedFreeway()
                        .closing(3)
                        .withResponderIn(3)
                        .drive(inLane(3))
                        .everything())
                .contains(COLLISION_WARNING)
                .doesNotContain(LANE_CLOSURE_WARNING);
    }

    @Test
    void wrongWayDriverIsWarned() {
        assertThat(freeway()
                        .closing(3)
                        .withResponderIn(3)
                        .drive(inLane(3).goingTheOtherWay())
                        .everything())
                .containsExactly(COLLISION_WARNING);
    }

    @Test
    void creepingVehicleIsNoMoreThanApproaching() {
        Seen seen =
                freeway().closing(3).withResponderIn(3).drive(inLane(3).at(8).startingAt(250));

        assertThat(seen.everything()).contains(LANE_CLOSURE_WARNING);
        assertThat(seen.worstThreat()).isEqualTo(APPROACHING);
    }

    @Test
    void arrivingResponderIsNoThreat() {
        Seen seen = freeway()
                .closing(3)
                .limitedTo(45)
                .withResponderIn(3)
                .drive(inLane(3).whoIsAResponder());

        assertThat(seen.worstThreat()).isEqualTo(NONE);
    }
}

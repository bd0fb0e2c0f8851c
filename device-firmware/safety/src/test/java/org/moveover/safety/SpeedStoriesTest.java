package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Driver.inLane;
import static org.moveover.safety.Notice.LANE_CLOSURE_ALERT;
import static org.moveover.safety.Notice.LANE_CLOSURE_WARNING;
import static org.moveover.safety.Notice.SPEED_ADVISORY;
import static org.moveover.safety.Notice.SPEED_ALERT;
import static org.moveover.safety.Notice.SPEED_WARNING;
import static org.moveover.safety.Scene.freeway;
import static org.moveover.safety.Scene.poorlyMappedFreeway;
import static org.moveover.zone.air.Threat.Level.VIOLATING;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.zone.Speed;
import org.moveover.zone.SpeedLimit;
import org.moveover.zone.Stretch;

class SpeedStoriesTest {
    private final Scene scene = freeway().limitedTo(45);

    @Test
    void limitAloneIsAnnouncedByTheSlowingThatItNeedsAndLastsToTheEnd() {
        Seen seen = scene.drive(inLane(2).at(45));

        assertThat(seen.first(SPEED_ADVISORY)).isBetween(333.0, 335.4);
        assertThat(seen.last(SPEED_ADVISORY)).isBetween(-221.0, -218.0);
    }

    @Test
    void speedingBeginsFiveOverTheLimit() {
        assertThat(scene.drive(inLane(2).at(49.5)).everything()).containsExactly(SPEED_ADVISORY);
        assertThat(scene.drive(inLane(2).at(50)).everything()).contains(SPEED_WARNING);
    }

    @Test
    void speedingEndsOnlyAtTheLimit() {
        Seen seen = scene.drive(inLane(2).slowingTo(47, 190, 90).slowingTo(45, -50, 10));

        assertThat(seen.at(0).notices()).containsExactly(SPEED_WARNING);
        assertThat(seen.at(-100).notices()).containsExactly(SPEED_ADVISORY);
    }

    @Test
    void driverWhoSlowsToNearTheLimitInGoodTimeWasNeverSpeeding() {
        assertThat(scene.drive(inLane(2).slowingTo(48, 700, 200)).everything()).containsExactly(SPEED_ADVISORY);
    }

    @Test
    void speedRulesHoldWithoutALaneMapOrALaneFix() {
        Seen seen = poorlyMappedFreeway().limitedTo(45).drive(inLane(2).withAccuracy(5));

        assertThat(seen.everything()).containsExactly(SPEED_ADVISORY, SPEED_ALERT, SPEED_WARNING);
        assertThat(seen.worstThreat()).isEqualTo(VIOLATING);
    }

    @Test
    void secondLimitTakesOverOneBufferBeforeIt() {
        scene.changed(zone -> zone.withSpeedLimits(List.of(
                new SpeedLimit(Speed.mph(55), new Stretch(2000, 2150)),
                new SpeedLimit(Speed.mph(35), new Stretch(2150, 2200)))));

        Seen seen = scene.drive(inLane(2).at(35));

        assertThat(seen.at(100).speedLimit()).isEqualTo(Speed.mph(55));
        assertThat(seen.at(40).speedLimit()).isEqualTo(Speed.mph(35));
    }

    @Test
    void oneZonesLimitNeverMasksAnothersClosure() {
        Seen seen = scene.alongWith(freeway().closing(3)).drive(inLane(3));

        assertThat(seen.at(230).notices()).containsExactly(LANE_CLOSURE_ALERT, SPEED_ALERT);
        assertThat(seen.at(100).notices()).containsExactly(LANE_CLOSURE_WARNING);
        assertThat(seen.at(100).dangers()).as("each zone's responders are told").hasSize(2);
    }
}

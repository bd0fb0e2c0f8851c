package org.moveover.gateway.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

class TrackTest {
    private final Track track = new Track();
    private Position position = new Position(-83, 40);

    @Test
    void longDriveKeepsEnoughForAFreewaysAdvisories() {
        drive(90, 20_000, 65);

        assertThat(approach().length()).isBetween(2400.0, 3500.0);
    }

    @Test
    void roadBeforeAJunctionOrACrossoverIsNotTheApproach() {
        drive(270, 1000, 70);
        drive(180, 30, 12);
        drive(90, 400, 35);

        assertThat(approach().length()).isBetween(360.0, 400.0);
        assertThat(track.approachTo(position).orElseThrow().fastest().wholeMph())
                .isEqualTo(35);
    }

    @Test
    void loopRampIsPartOfIt() {
        drive(0, 500, 55);
        for (int heading = 0; heading < 270; heading += 5) {
            drive(heading, 4, 25);
        }
        drive(270, 200, 55);

        assertThat(approach().length()).isGreaterThan(880);
    }

    @Test
    void backingUpDoesNotTurnTheRoadRound() {
        drive(90, 1000, 65);
        drive(270, 80, 5);

        assertThat(Scene.headingOf(approach())).isCloseTo(90, within(1.0));
        assertThat(approach().length()).isCloseTo(920, within(5.0));
    }

    @Test
    void crawlingThroughAQueueCounts() {
        drive(90, 300, 4);

        assertThat(approach().length()).isCloseTo(300, within(5.0));
    }

    @Test
    void neitherAWanderingReceiverNorAJumpMakesARoad() {
        drive(90, 60, 0);
        assertThat(track.approachTo(position)).isEmpty();

        drive(90, 500, 65);
        position = position.moved(0, 5000);
        assertThat(track.approachTo(position)).isEmpty();
    }

    private void drive(double heading, double meters, double mph) {
        for (int done = 0; done < meters; done += 2) {
            position = position.moved(heading, 2);
            track.add(new Fix(Instant.EPOCH, position, null, Speed.mph(mph), heading, 1));
        }
    }

    private Line approach() {
        return track.approachTo(position).orElseThrow().line();
    }
}

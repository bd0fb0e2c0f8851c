package org.moveover.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

class CarriagewayTest {
    private static final Position ORIGIN = new Position(-83.05, 39.95);

    /** Three lanes; a fourth joins on the left at 500 m, and the right one leaves at 1000 m and returns at 1500 m. */
    private static final Carriageway ROAD = new Carriageway(
            Line.of(ORIGIN, ORIGIN.moved(90, 2000)),
            RoadType.FREEWAY,
            Speed.mph(65),
            3,
            List.of(
                    new LaneChange(500, Side.LEFT, 1),
                    new LaneChange(1000, Side.RIGHT, -1),
                    new LaneChange(1500, Side.RIGHT, 1)),
            4,
            1);

    @Test
    void laneOneIsLeftmost() {
        assertThat(ROAD.offsetOf(ROAD.trackOf(1, 100), 100)).isEqualTo(-4);
        assertThat(ROAD.offsetOf(ROAD.trackOf(1, 700), 700)).isEqualTo(-6);
    }

    @Test
    void laneIsRenumberedWhenAnotherJoinsOnItsLeft() {
        int track = ROAD.trackOf(1, 100);

        assertThat(ROAD.laneOf(track, 700)).hasValue(2);
        assertThat(ROAD.trackAt(ROAD.offsetOf(track, 510), 510)).isCloseTo(track, within(1e-9));
    }

    @Test
    void laneThatLeavesAndReturnsIsTwoLanes() {
        assertThat(ROAD.laneOf(3, 1200)).isEmpty();
        assertThat(ROAD.extentOf(3, 100)).isEqualTo(new Stretch(0, 1000));
        assertThat(ROAD.extentOf(3, 1600).from()).isEqualTo(1500);
    }

    @Test
    void shoulderFollowsTheEdge() {
        Line shoulder = ROAD.middleOf(Lane.RIGHT_SHOULDER, new Stretch(100, 700));

        assertThat(ROAD.line().locate(shoulder.points().getFirst()).offset()).isCloseTo(7.525, within(0.01));
        assertThat(ROAD.line().locate(shoulder.points().getLast()).offset()).isCloseTo(9.525, within(0.01));
    }
}

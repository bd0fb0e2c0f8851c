package org.moveover.zone.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;

class LaneFixTest {
    private static final Line MAP = Line.of(new Position(-83.08, 39.95), new Position(-83.05, 39.96));

    @ParameterizedTest
    @CsvSource({"1, -3.66, 2.5", "3, 3.66, -3", "2, 0, 0.7", "0, 7.015, 1.2"})
    void roadMovesByItsErrorOnceAndKeepsItsLength(int lane, double middle, double error) {
        LaneFix fix = standing(lane == 0 ? Lane.RIGHT_SHOULDER : Lane.number(lane), middle + error, 0.1);

        Zone corrected = fix.correct(zone(1.5));

        assertThat(MAP.locate(corrected.road().line().pointAt(500)).offset()).isCloseTo(error, within(0.02));
        assertThat(corrected.road().line().length()).isCloseTo(MAP.length(), within(0.01));
        assertThat(fix.correct(corrected)).isSameAs(corrected);
    }

    @Test
    void errorWithinTheReceiversOwnMovesNothing() {
        assertThat(standing(Lane.number(2), 1, 1.8).correct(zone(1.5))).isEqualTo(zone(1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 3,  4,   1.5, The receiver is good to 4.0 m",
        "2, 9,  0.1, 1.5, That lane is 9 m from the vehicle",
        "2, 3,  0.1, 0.3, This road was surveyed",
        "4, 0,  0.1, 1.5, The road has no lane 4"
    })
    void wordThatCannotBeTrustedOverTheMapIsRefused(int lane, double offset, double fix, double map, String cause) {
        assertThatThrownBy(() -> standing(Lane.number(lane), offset, fix).correct(zone(map)))
                .hasMessageStartingWith(cause);
    }

    @Test
    void travelsAsAMemo() {
        var fix = new LaneFix("m", "a", Lane.LEFT_SHOULDER, new Position(-83.06, 39.955), 0.8);

        assertThat(Memo.read(Json.parse(Json.write(fix.write())))).contains(fix);
    }

    private static LaneFix standing(Lane lane, double offset, double accuracy) {
        return new LaneFix("m", "a", lane, MAP.pointAt(2050, offset), accuracy);
    }

    private static Zone zone(double mapAccuracy) {
        return Zone.incident(
                new Carriageway(MAP, RoadType.FREEWAY, Speed.mph(65), 3, List.of(), 3.66, mapAccuracy),
                new Stretch(2000, 2200));
    }
}

package org.moveover.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.moveover.zone.Speed.mph;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutcdTest {
    @Test
    void freewayAtSixtyFive() {
        assertThat(Mutcd.closureAdvisoryMeters(RoadType.FREEWAY, mph(65))).isCloseTo(1818.1, within(0.05));
        assertThat(Mutcd.closureAlertMeters(RoadType.FREEWAY, mph(65))).isCloseTo(556.3, within(0.05));
        assertThat(Mutcd.bufferMeters(mph(65))).isCloseTo(196.6, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"10, 115", "55, 495", "56, 570", "75, 820", "80, 910"})
    void bufferRoundsTheSpeedUp(int posted, int feet) {
        assertThat(Mutcd.bufferMeters(mph(posted)) / Mutcd.FOOT).isCloseTo(feet, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"65, 45, 275", "55, 35, 200", "55, 50, 100", "30, 20, 100", "80, 60, 344"})
    void slowingTakesTheMoreCautiousColumn(int posted, int limit, int feet) {
        assertThat(Mutcd.slowingMeters(mph(posted), mph(limit)) / Mutcd.FOOT).isCloseTo(feet, within(1.0));
    }
}

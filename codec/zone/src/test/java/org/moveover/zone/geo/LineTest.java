package org.moveover.zone.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;

class LineTest {
    private static final Position ORIGIN = new Position(-83.05, 39.95);

    /** 100 m east, then 100 m north. */
    private static final Line CORNER =
            Line.of(ORIGIN, ORIGIN.moved(90, 100), ORIGIN.moved(90, 100).moved(0, 100));

    @Test
    void distancesAgreeWithTheGeodesicToAMillimetre() {
        var random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            var from = new Position(random.nextDouble(-180, 180), random.nextDouble(-70, 70));
            var to = Geodesic.WGS84.Direct(from.lat(), from.lon(), random.nextDouble(360), random.nextDouble(1, 3000));

            assertThat(from.metersTo(new Position(to.lon2, to.lat2))).isCloseTo(to.s12, within(0.001));
        }
    }

    @Test
    void locatesAlongTheRoadAndNotAsTheCrowFlies() {
        Station station = CORNER.locate(CORNER.pointAt(170, 4));

        assertThat(station.along()).isCloseTo(170, within(0.001));
        assertThat(station.offset()).isCloseTo(4, within(0.001));
        assertThat(station.heading()).isCloseTo(0, within(0.001));
    }

    @Test
    void rightIsPositive() {
        assertThat(CORNER.locate(ORIGIN.moved(90, 20).moved(180, 3)).offset()).isCloseTo(3, within(0.001));
    }

    @Test
    void continuesBeyondItsEndsButMeasuresDistanceToThem() {
        Position before = ORIGIN.moved(270, 30);

        assertThat(CORNER.locate(before).along()).isCloseTo(-30, within(0.001));
        assertThat(CORNER.metersTo(before)).isCloseTo(30, within(0.001));
    }

    @Test
    void headingChoosesAmongNearbyParts() {
        Position nearCorner = CORNER.pointAt(97, -1);

        assertThat(CORNER.locate(nearCorner, 0, 30).orElseThrow().along()).isCloseTo(101, within(0.01));
        assertThat(CORNER.locate(nearCorner, 200, 30)).isEmpty();
    }

    @Test
    void parallelKeepsItsDistanceRoundACorner() {
        Line outside = CORNER.parallel(10, 190, along -> 5);

        assertThat(outside.length()).isCloseTo(190, within(0.01));
        assertThat(CORNER.locate(outside.pointAt(90)).offset()).isCloseTo(5, within(0.01));
    }

    @Test
    void simplifyingACircleKeepsItWithinTheTolerance() {
        var circle = new Line(IntStream.rangeClosed(0, 360)
                .mapToObj(degree -> ORIGIN.moved(degree, 300))
                .toList());

        Line simple = circle.simplified(0.2);

        assertThat(simple.points()).hasSizeBetween(80, 150);
        assertThat(circle.points()).allMatch(point -> simple.metersTo(point) <= 0.2);
    }

    @Test
    void dropsRepeatedPoints() {
        assertThat(Line.of(ORIGIN, ORIGIN, ORIGIN.moved(0, 5)).points()).hasSize(2);
        assertThatIllegalArgumentException().isThrownBy(() -> new Line(List.of(ORIGIN, ORIGIN)));
    }

    @Test
    void skippingFindsWhatLookingAtEverySegmentDoes() {
        var random = new Random(1);
        var points = new ArrayList<>(List.of(new Position(-83.08, 64)));
        for (double heading = 0; points.size() < 300; heading += random.nextGaussian(0, 25)) {
            points.add(points.getLast().moved(heading, random.nextDouble(1, 60)));
        }
        var line = new Line(points);

        for (int trial = 0; trial < 1000; trial++) {
            Position place = line.pointAt(random.nextDouble(line.length()), random.nextGaussian(0, trial));
            double plain = IntStream.range(1, points.size())
                    .mapToDouble(i -> new Segment(points.get(i - 1), points.get(i)).squaredMetersTo(place))
                    .min()
                    .orElseThrow();
            assertThat(line.metersTo(place)).isEqualTo(Math.sqrt(plain));
        }
    }
}

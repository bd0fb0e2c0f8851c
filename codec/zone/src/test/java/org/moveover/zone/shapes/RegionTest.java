package org.moveover.zone.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moveover.j2735.common.Circle;
import org.moveover.j2735.common.DistanceUnits;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.node.NodeLL;
import org.moveover.j2735.node.NodeLatLon;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.j2735.node.NodeXY;
import org.moveover.j2735.tim.DirectionOfUse;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.GeographicalPathBuilder;
import org.moveover.j2735.tim.GeometricProjection;
import org.moveover.j2735.tim.NodeOffsets;
import org.moveover.j2735.tim.OffsetSystem;
import org.moveover.j2735.tim.RegionDescription;
import org.moveover.j2735.tim.ShapePointSet;
import org.moveover.j2735.tim.ValidRegion;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Position;

class RegionTest {
    private static final Position3D ANCHOR = Position3D.ofDegrees(39.95, -83.05);
    private static final List<NodeXY> EASTWARD = List.of(NodeXY.offset(1500, 0), NodeXY.offset(30_000, 0));
    private static final double EAST = 90;
    private static final double WEST = 270;

    /** The same line, from 15 m to 315 m east of the anchor. Here 1e-7 degree of longitude is 8.546 mm. */
    static Stream<RegionDescription> nodeForms() {
        return Stream.of(
                OffsetSystem.xy(EASTWARD),
                OffsetSystem.ll(List.of(NodeLL.offset(1755, 0), NodeLL.offset(35_106, 0))),
                OffsetSystem.xy(List.of(
                        new NodeXY(new NodeLatLon(ANCHOR.lon() + 1755, ANCHOR.lat())),
                        new NodeXY(new NodeLatLon(ANCHOR.lon() + 36_861, ANCHOR.lat())))),
                new OffsetSystem(
                        2,
                        new NodeOffsets.XY(
                                new NodeListXY.Nodes(List.of(NodeXY.offset(375, 0), NodeXY.offset(7500, 0))))),
                new ValidRegion(HeadingSlice.NONE, new ShapePointSet(new NodeListXY.Nodes(EASTWARD))));
    }

    @ParameterizedTest
    @MethodSource("nodeForms")
    void corridorIsTheSameInEveryForm(RegionDescription form) {
        Region region = region(path(form));

        assertThat(List.of(at(15.2, 0), at(314.8, 0), at(100, 24.8), at(100, -24.8)))
                .allMatch(position -> region.covers(position, EAST));
        assertThat(List.of(at(14.8, 0), at(315.2, 0), at(100, 25.2), at(100, -25.2)))
                .noneMatch(position -> region.covers(position, EAST));
    }

    @Test
    void headingSlicesKeepOutTheOtherCarriageway() {
        Region region = region(path(OffsetSystem.xy(EASTWARD))
                .directionality(DirectionOfUse.BOTH)
                .direction(HeadingSlice.of(80, 100)));

        assertThat(List.of(57.0, EAST, 123.0)).allMatch(heading -> region.covers(at(100, 0), heading));
        assertThat(List.of(55.0, 125.0, WEST)).noneMatch(heading -> region.covers(at(100, 0), heading));
    }

    @Test
    void directionalityFollowsTheOrderOfTheNodes() {
        Region forward = region(path(OffsetSystem.xy(EASTWARD)).directionality(DirectionOfUse.FORWARD));
        Region reverse = region(path(OffsetSystem.xy(EASTWARD)).directionality(DirectionOfUse.REVERSE));

        assertThat(Stream.of(0.0, EAST, WEST).filter(heading -> forward.covers(at(100, 0), heading)))
                .containsExactly(EAST);
        assertThat(Stream.of(0.0, EAST, WEST).filter(heading -> reverse.covers(at(100, 0), heading)))
                .containsExactly(WEST);
    }

    @Test
    void circleHasItsOwnUnitAndHeadings() {
        Region region =
                region(path(new GeometricProjection(HeadingSlice.of(EAST), new Circle(ANCHOR, 2, DistanceUnits.MILE))));

        assertThat(region.covers(at(0, 3215), EAST)).isTrue();
        assertThat(region.covers(at(0, 3222), EAST)).isFalse();
        assertThat(region.covers(at(0, 0), WEST)).isFalse();
    }

    @Test
    void closedPathIsAPolygon() {
        Region triangle = region(
                path(OffsetSystem.xy(List.of(NodeXY.offset(0, 0), NodeXY.offset(0, 20_000), NodeXY.offset(20_000, 0))))
                        .closedPath(true));

        assertThat(triangle.covers(at(60, 140), EAST)).isTrue();
        assertThat(List.of(at(101, 99), at(-1, 100), at(100, 201)))
                .noneMatch(outside -> triangle.covers(outside, EAST));
    }

    @Test
    void offsetsFromNowhereAreNoRegion() {
        assertThat(Region.of(path(OffsetSystem.xy(EASTWARD)).anchor(null).build()))
                .isEmpty();
        assertThat(Region.of(path(OffsetSystem.xy(EASTWARD))
                        .anchor(new Position3D(Latitude.UNAVAILABLE, 0))
                        .build()))
                .isEmpty();
    }

    private static GeographicalPathBuilder path(RegionDescription form) {
        return GeographicalPath.builder().anchor(ANCHOR).laneWidth(5000).description(form);
    }

    private static Region region(GeographicalPathBuilder path) {
        return Region.of(path.build()).orElseThrow();
    }

    private static Position at(double east, double north) {
        return new Position(ANCHOR.lonDegrees(), ANCHOR.latDegrees()).moved(new Displacement(east, north));
    }
}

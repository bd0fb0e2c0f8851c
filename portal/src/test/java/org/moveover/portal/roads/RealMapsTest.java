package org.moveover.portal.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.moveover.portal.TestPortal.ADMINISTRATOR;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.moveover.portal.Engine;
import org.moveover.portal.OnBothDatabases;
import org.moveover.portal.TestPortal;
import org.moveover.portal.TestPortal.Answer;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Headings;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import org.moveover.zone.json.ZoneJson;

@OnBothDatabases
class RealMapsTest {
    private static final double TOLERANCE_METERS = 0.3;

    private final TestPortal portal;
    private double worst;

    RealMapsTest(Engine engine) {
        portal = engine.portal();
    }

    @Test
    void lanesDeclaredAtTwoHundredMotorwayPointsOfColumbusComeBackFromTheAir() {
        load("oh-columbus.osm.pbf");
        List<Road> roads =
                portal.service(RoadRepository.class).roadsIn(new Bounds(-84, 39, -82, 41), RoadClass.TERTIARY.fromZoom);
        List<Road> motorways = roads.stream()
                .filter(road -> road.roadClass() == RoadClass.MOTORWAY)
                .sorted(Comparator.comparing(Road::id))
                .toList();
        var random = new Random(70);
        int whole = 0;

        for (int i = 0; i < 200; i++) {
            Road road = motorways.get(random.nextInt(motorways.size()));
            double along = random.nextDouble(road.line().length());
            int lane = 1 + random.nextInt(road.lanes().forwardLanes());
            Declaration declared =
                    declare(road.line().pointAt(along), road.line().headingAt(along), lane);
            List<byte[]> messages = new ZoneTims(declared).encode(portal.now());
            Zone heard = ZoneTims.decode(messages).orElseThrow();

            assertThat(messages).allMatch(message -> message.length <= 1100);
            assertThat(heard.lanes())
                    .as("lanes %.1f m along %s in %s", along, road.id(), declared)
                    .isEqualTo(road.lanes().forwardLanes());
            assertThat(heard.closures().getFirst().lane()).isEqualTo(Lane.number(lane));
            assertNear(
                    heard.road()
                            .line()
                            .pointAt(heard.start())
                            .metersTo(road.line().pointAt(along)),
                    road);
            assertSameLanes(declared.zone(), heard, road);
            assertOnTheMap(heard, roads, road);
            whole += heard.start() >= 1700 ? 1 : 0;
        }

        System.out.printf("Columbus: worst error %.3f m; %d of 200 have 1,700 m of approach%n", worst, whole);
        assertThat(whole)
                .as("all but those at the map's edge, or where a motorway begins")
                .isGreaterThan(160);
    }

    @Test
    void reversibleLanesOfSeattleRunEitherWay() {
        load("wa-seattle-i5.osm");
        Line express = portal.service(RoadRepository.class).roadsIn(new Bounds(-123, 47, -122, 48), 0).stream()
                .filter(road -> !road.lanes().isOneWay())
                .map(Road::line)
                .max(Comparator.comparingDouble(Line::length))
                .orElseThrow();
        Position middle = express.pointAt(express.length() / 2);

        for (double heading : new double[] {0, 180}) {
            Placement place = portal.service(RoadNetwork.class).place(Tap.at(middle, OptionalDouble.of(heading)), 100);
            assertThat(place.road().line().metersTo(middle)).isLessThan(0.1);
            assertThat(Headings.apart(
                            place.road().line().headingAt(place.extent().from()), heading))
                    .isLessThan(45);
        }
    }

    private void assertSameLanes(Zone sent, Zone heard, Road tapped) {
        double shift = sent.start() - heard.start();
        for (double along = sent.advisoryStretch().from() + 1; along < sent.end() - 3; along += 10) {
            int lanes = sent.road().lanesAt(along);
            if (lanes == sent.road().lanesAt(along - 1) && lanes == sent.road().lanesAt(along + 1)) {
                assertThat(heard.road().lanesAt(along - shift)).isEqualTo(lanes);
                for (int lane = 1; lane <= lanes; lane++) {
                    Position source = middle(sent.road(), lane, along).pointAt(1.5);
                    assertNear(
                            Math.abs(middle(heard.road(), lane, along - shift)
                                    .locate(source)
                                    .offset()),
                            tapped);
                }
            }
        }
    }

    /** The heard line lies on the map's own ways, wherever those are one-way and so are their lanes' middle. */
    private void assertOnTheMap(Zone heard, List<Road> roads, Road tapped) {
        Line line = heard.road().line();
        Bounds area = line.bounds().widened(20);
        List<Road> near = roads.stream()
                .filter(road -> road.line().points().stream().anyMatch(area.widened(1500)::contains))
                .toList();
        List<Line> oneWay = near.stream()
                .filter(road -> road.lanes().isOneWay())
                .map(Road::line)
                .toList();
        List<Line> twoWay = near.stream()
                .filter(road -> !road.lanes().isOneWay())
                .map(Road::line)
                .toList();
        for (double along = 0; along < heard.end(); along += 100) {
            Position point = line.pointAt(along);
            if (twoWay.stream().noneMatch(other -> other.metersTo(point) < 25)) {
                assertNear(
                        oneWay.stream()
                                .mapToDouble(way -> way.metersTo(point))
                                .min()
                                .orElseThrow(),
                        tapped);
            }
        }
    }

    private void assertNear(double meters, Road tapped) {
        worst = Math.max(worst, meters);
        assertThat(meters).as("a zone on %s", tapped.id()).isLessThan(TOLERANCE_METERS);
    }

    private static Line middle(Carriageway road, int lane, double along) {
        return road.middleOf(Lane.number(lane), new Stretch(along, along + 3));
    }

    private Declaration declare(Position at, double heading, int lane) {
        Answer answer = portal.send("POST", "/api/v1/zones", """
                {"type": "Feature", "geometry": {"type": "Point", "coordinates": [%s, %s]},
                 "properties": {"kind": "incident", "heading": %s, "closedLanes": [%d], "speedMph": 45}}""".formatted(at.lon(), at.lat(), heading, lane));
        assertThat(answer.status()).as(answer.response().body()).isEqualTo(201);
        return ZoneJson.readDeclaration(Json.parse(answer.response().body()));
    }

    private void load(String name) {
        Path file = Path.of(System.getProperty("moveover.shared"), "data", "osm", name);
        assumeTrue(Files.exists(file), "the real maps are absent");
        portal.service(Roads.class).loadOnce(ADMINISTRATOR, file, share -> {});
    }
}

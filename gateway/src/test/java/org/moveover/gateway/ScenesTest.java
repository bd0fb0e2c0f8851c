package org.moveover.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.moveover.gateway.Fixtures.CRASH;
import static org.moveover.gateway.Fixtures.active;
import static org.moveover.gateway.Fixtures.ended;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.gateway.scene.Layout;
import org.moveover.gateway.scene.Outlook;
import org.moveover.safety.AlarmLevel;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.HeardZones;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DesiredState;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.LaneFix;
import org.moveover.zone.link.Memo;
import org.moveover.zone.link.SceneReport;

/** A crew, its gateway, and what a passing vehicle hears. */
class ScenesTest {
    private static final Line ROAD = CRASH.road().line();
    private static final Layout RIGHT_LANE = new Layout(RoadType.FREEWAY, 3, List.of(Lane.number(3)), Lane.number(3));

    /** The crash on a map that lies 3 m too far right. */
    private static final Zone MISMAPPED =
            CRASH.on(new Carriageway(ROAD.beside(3), RoadType.FREEWAY, Speed.mph(65), 3, List.of(), 3.66, 1.5));

    private final BenchRadio radio = new BenchRadio();
    private final HeardZones passerBy = new HeardZones();
    private Instant now = Instant.parse("2026-05-04T14:00:00Z");
    private Position position = ROAD.pointAt(0);
    private double accuracy = 0.5;
    private Outbox outbox;
    private Scenes scenes;
    private Station station;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        outbox = new Outbox(folder, "engine");
        scenes = new Scenes(folder, "engine", outbox);
        station = new Station(DeviceRole.RESPONDER, new TemporaryId(911), radio, level -> {});
    }

    @Test
    void crewDeclaresAndEndsASceneWithNoLinkAtAll() {
        arrive();
        scenes.declare(RIGHT_LANE);
        stand(0.1);

        Zone heard = onlyHeard();
        assertThat(heard.closures()).extracting(Closure::lane).containsExactly(Lane.number(3));
        assertThat(heard.start()).as("the approach").isGreaterThan(1800);
        assertThat(heard.road().isLaneClass()).isFalse();
        assertThat(heard.road().line().locate(position).offset()).isCloseTo(3.66, within(0.2));
        assertThat(station.alarm()).isEqualTo(AlarmLevel.ARMED);

        scenes.end();
        stand(0.1);
        assertThat(heard()).isEmpty();
        assertThat(station.alarm()).isEqualTo(AlarmLevel.OFF);
        assertThat(outbox.next())
                .singleElement()
                .matches(memo -> ((SceneReport) memo).scene().ended());
    }

    @Test
    void declaringSaysWhyItCannot() {
        assertThatThrownBy(() -> scenes.declare(RIGHT_LANE)).hasMessage("The gateway has no position");
        stand(1);
        assertThat(scenes.outlook().hindrance()).contains("drive 50 m");
        drive(0, 500);
        assertThatThrownBy(() -> scenes.declare(RIGHT_LANE)).hasMessage("The vehicle is still moving");
    }

    @Test
    void sceneAndItsMemoSurviveARestartAlsoIfOnlyTheSceneWasWritten() {
        arrive();
        scenes.declare(RIGHT_LANE);
        stand(1);
        List<Memo> before = outbox.next();
        scenes.flush();

        start();
        stand(0.1);

        assertThat(station.alarm()).isEqualTo(AlarmLevel.ARMED);
        assertThat(outbox.next())
                .map(Memo::id)
                .containsExactly(before.getFirst().id());
    }

    @Test
    void portalsIncidentTakesTheScenesPlaceWithNoGap() {
        arrive();
        scenes.declare(RIGHT_LANE);
        stand(1);

        portalSays(active("a", 1, CRASH));
        for (int beat = 0; beat < 50; beat++) {
            stand(0.1);
            assertThat(heard()).isNotEmpty();
            assertThat(station.alarm()).isEqualTo(AlarmLevel.ARMED);
        }

        assertThat(heard()).containsOnlyKeys(ZoneKey.of("a"));
        assertThat(scenes.outlook().source()).isEqualTo(Outlook.Source.PORTAL);
    }

    @Test
    void sceneStaysOnAirBesideAnIncidentOnTheOtherCarriageway() {
        arrive();
        scenes.declare(RIGHT_LANE);
        Line back = ROAD.slice(0, 2200).beside(-8).reversed();
        var opposite = new Carriageway(back, RoadType.FREEWAY, Speed.mph(65), 3, List.of(), 3.66, 1.5);

        portalSays(active("a", 1, Zone.incident(opposite, new Stretch(100, 300))));
        stand(5);

        assertThat(heard()).hasSize(2);
    }

    @Test
    void changeAfterTheHandoverIsOnAirUntilThePortalHasIt() {
        handOver();

        scenes.declare(new Layout(RoadType.FREEWAY, 3, List.of(Lane.number(2), Lane.number(3)), null));
        stand(30);
        assertThat(heard().values()).map(zone -> zone.closures().size()).containsExactlyInAnyOrder(1, 2);

        portalSays(active("a", 2, CRASH));
        stand(4);
        assertThat(heard()).containsOnlyKeys(ZoneKey.of("a"));
    }

    @Test
    void sceneDoesNotComeBackWhenTheCommanderEndsItsIncident() {
        scenes.lightBar(true);
        handOver();

        portalSays(ended("a", 2));
        stand(30);

        assertThat(heard()).isEmpty();
        assertThat(outbox.next()).isEmpty();
    }

    @Test
    void lightBarDeclaresAfterTenSecondsStandingAndEndsTenSecondsAfterItGoesOff() {
        scenes.lightBar(true);
        drive(0, 1000);
        stand(8);
        arrive();
        stand(9);
        assertThat(heard()).as("a halt on the way").isEmpty();

        stand(1);
        assertThat(onlyHeard().closures()).isEmpty();
        assertThat(onlyHeard().firstLimit().orElseThrow().speed().wholeMph()).isEqualTo(45);

        scenes.lightBar(false);
        stand(9);
        assertThat(heard()).hasSize(1);
        stand(2);
        assertThat(heard()).isEmpty();
    }

    @Test
    void lightBarAddsNothingAtThePortalsIncident() {
        portalSays(active("a", 1, CRASH));
        scenes.lightBar(true);
        arrive();
        stand(15);

        assertThat(heard()).containsOnlyKeys(ZoneKey.of("a"));
        assertThat(outbox.next()).isEmpty();
    }

    @Test
    void drivingAwayEndsTheSceneButAWildFixDoesNot() {
        arrive();
        scenes.declare(RIGHT_LANE);
        position = position.moved(0, 900);
        stand(2);
        assertThat(heard()).hasSize(1);

        drive(2050, 2550);

        assertThat(heard()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2200, 2360})
    void crewThatMovesUpTheRoadWithItsLightBarOnIsArmedAgain(int nextStop) {
        scenes.lightBar(true);
        arrive();
        stand(11);

        drive(2050, nextStop);
        stand(11);

        assertThat(station.alarm()).isEqualTo(AlarmLevel.ARMED);
        assertThat(onlyHeard().road().line().pointAt(onlyHeard().start()).metersTo(position))
                .isLessThan(20);
    }

    @Test
    void sceneReturnsWhenThePortalsZonesAreLost() {
        handOver();

        scenes.follow(DesiredState.NOTHING);
        stand(0.2);

        assertThat(station.alarm()).isEqualTo(AlarmLevel.ARMED);
    }

    @Test
    void vehiclesLaneCorrectsTheMapAtOnceAndAfterARestart() {
        portalSays(active("a", 1, MISMAPPED));
        arrive();
        assertThat(scenes.outlook().layout().standing()).isEqualTo(Lane.number(2));

        scenes.standIn(Lane.number(3));
        stand(0.1);
        assertThat(heardError()).isCloseTo(0, within(0.1));
        assertThat(scenes.outlook().layout().standing()).isEqualTo(Lane.number(3));

        outbox.flush();
        scenes.flush();
        start();
        scenes.follow(new DesiredState(1, List.of(active("a", 1, MISMAPPED))));
        stand(2);
        assertThat(heardError()).isCloseTo(0, within(0.1));
        assertThat(outbox.next()).singleElement().isInstanceOf(LaneFix.class);
    }

    @Test
    void onceThePortalHasTheCorrectionItsWordHolds() {
        portalSays(active("a", 1, MISMAPPED));
        arrive();
        scenes.standIn(Lane.number(3));

        portalSays(active("a", 1, MISMAPPED));
        stand(1);
        assertThat(heardError()).isCloseTo(0, within(0.1));

        portalSays(active("a", 2, MISMAPPED));
        stand(1);
        assertThat(heardError()).isCloseTo(3, within(0.1));
    }

    @Test
    void laneGivenWithTheSceneCorrectsTheIncidentThatTakesItsPlace() {
        arrive();
        scenes.declare(RIGHT_LANE);

        portalSays(active("a", 1, MISMAPPED));
        stand(4);

        assertThat(heardError()).isCloseTo(0, within(0.1));
    }

    @Test
    void poorReceiverMovesNoMap() {
        accuracy = 4;
        portalSays(active("a", 1, MISMAPPED));
        arrive();

        assertThatThrownBy(() -> scenes.standIn(Lane.number(3))).hasMessageContaining("good to 4.0 m");
        assertThat(outbox.next()).isEmpty();
    }

    private void handOver() {
        arrive();
        scenes.declare(RIGHT_LANE);
        portalSays(active("a", 1, CRASH));
        stand(4);
        outbox.acknowledge(outbox.next().stream().map(Memo::id).toList());
    }

    /** And acknowledges every memo. */
    private void portalSays(Declaration zone) {
        outbox.acknowledge(outbox.next().stream().map(Memo::id).toList());
        scenes.follow(new DesiredState(1, List.of(zone)));
    }

    /** Down the middle lane, and then over into the right one. */
    private void arrive() {
        drive(ROAD.locate(position).along(), 2050);
        stand(0.5);
    }

    private void drive(double from, double to) {
        for (double along = from; along <= to; along += 3) {
            position = ROAD.pointAt(along, 3.66 * Math.clamp((along - 1950) / 90, 0, 1));
            beat(Speed.mph(65));
        }
    }

    private void stand(double seconds) {
        for (int beat = 0; beat < Math.round(seconds * 10); beat++) {
            beat(Speed.ZERO);
        }
    }

    private void beat(Speed speed) {
        now = now.plus(Station.BEAT);
        var moment = new Station.Moment(now, now);
        var fix = new Fix(now, position, null, speed, 90.0, accuracy);
        station.moveTo(fix, moment);
        scenes.moveTo(fix, moment);
        station.follow(scenes.beat(moment, station.isOnScene()));
        station.beat(moment);
        radio.sent(AirMessage.Tim.class).forEach(tim -> passerBy.hear(tim, now));
        radio.sent.clear();
        radio.datagrams.clear();
    }

    private Map<ZoneKey, Zone> heard() {
        return passerBy.zones(now);
    }

    private Zone onlyHeard() {
        assertThat(heard()).hasSize(1);
        return heard().values().iterator().next();
    }

    /** Metres from the true road to the one on the air, well upstream. */
    private double heardError() {
        return onlyHeard().road().line().metersTo(ROAD.pointAt(1500));
    }
}

package org.moveover.portal.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.moveover.portal.TestPortal.ADMINISTRATOR;
import static org.moveover.portal.TestPortal.COMMANDER;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.moveover.portal.Engine;
import org.moveover.portal.OnBothDatabases;
import org.moveover.portal.TestMap;
import org.moveover.portal.TestPortal;
import org.moveover.portal.zones.Incidents;
import org.moveover.portal.zones.Zones;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;
import org.moveover.zone.link.LaneFix;
import org.moveover.zone.link.Memo;
import org.moveover.zone.link.ReportedState;
import org.moveover.zone.link.SceneReport;
import org.moveover.zone.link.Topics;

/** Scenes and lane fixes as a gateway sends them, and the zones that come back with their acknowledgement. */
@OnBothDatabases
class CrewMemosTest {
    private static final double EASTBOUND = -15;

    private final String sceneId = UUID.randomUUID().toString();
    private final TestPortal portal;
    private final TestMap map;
    private final Enrolment engine;
    private final StandInGateway gateway;
    private double north = EASTBOUND;

    CrewMemosTest(Engine database) throws MqttException {
        portal = database.portal();
        map = portal.load(TestMap.freeway());
        engine = enrol(Optional.empty());
        gateway = new StandInGateway(engine);
        gateway.subscribe(Topics.desired(engine.id()));
    }

    @AfterEach
    void disconnect() throws MqttException {
        gateway.close();
    }

    @Test
    void sceneBecomesAnIncidentOnTheMappedRoadThatItsCrewMayChangeCorrectAndEnd() throws MqttException {
        Declaration incident = only(send(scene(1, false, 3)));
        assertThat(incident.zone().name()).contains("I-98");
        assertThat(incident.zone().start()).as("the whole approach").isGreaterThan(1800);
        assertThat(closed(incident)).containsExactly(Lane.number(3));

        send(new LaneFix("fix", incident.id(), Lane.number(2), map.at(0, EASTBOUND - 2.5), 0.1));
        Declaration changed = only(send(scene(2, false, 1)));
        assertThat(closed(changed)).containsExactly(Lane.number(1));
        assertThat(changed.zone().road().line().metersTo(map.at(-1000, EASTBOUND - 2.5)))
                .isCloseTo(0, within(0.1));

        assertThat(only(send(scene(4, true, 1))).ended()).isTrue();
        assertThat(only(send(scene(3, false, 1))).ended()).as("a late memo").isTrue();
    }

    @Test
    void sceneOffTheMapKeepsItsTrack() throws MqttException {
        north = 1000;

        Zone zone = only(send(scene(1, false, 3))).zone();

        assertThat(zone.start()).isEqualTo(485);
        assertThat(zone.road().isLaneClass()).isFalse();
    }

    @Test
    void sceneMergesWithTheCommandersIncidentAndNeitherOpensNorEndsIt() throws MqttException {
        String id = declare(EASTBOUND, 90);

        Declaration merged = only(send(scene(1, false, 3)));
        assertThat(merged.id()).isEqualTo(id);
        assertThat(closed(merged)).containsExactly(Lane.number(2), Lane.number(3));

        assertThat(only(send(scene(2, false)))).isEqualTo(merged);
        assertThat(only(send(scene(3, true)))).isEqualTo(merged);
    }

    @Test
    void incidentOnTheOtherCarriagewayIsAnother() throws MqttException {
        declare(-EASTBOUND, 270);

        assertThat(send(scene(1, false, 3))).hasSize(2);
    }

    @Test
    void crewThatLeavesDoesNotEndAnIncidentAtWhichAnotherStands() throws MqttException {
        send(scene(1, false, 3));
        enrol(Optional.of(map.at(50, EASTBOUND)));

        assertThat(only(send(scene(2, true, 3))).ended()).isFalse();
    }

    @Test
    void sceneThatWasOverBeforeTheLinkReturnedIsOnlyHistory() throws MqttException {
        assertThat(only(send(scene(2, true, 3))).ended()).isTrue();
    }

    private String declare(double at, double heading) {
        Zone zone = portal.service(Incidents.class)
                .proposedAt(map.tap(20, at, heading))
                .toggling(Lane.number(2))
                .zone();
        return portal.service(Zones.class).declare(COMMANDER, zone).id();
    }

    private Enrolment enrol(Optional<Position> position) {
        return portal.service(Devices.class)
                .enrol(ADMINISTRATOR, "Engine", DeviceRole.RESPONDER, position, false, "127.0.0.1");
    }

    private SceneReport scene(int revision, boolean ended, int... closed) {
        Line track = Line.of(map.at(-500, north), map.at(100, north));
        var extent = new Stretch(485, 560);
        Zone zone = Zone.incident(
                        new Carriageway(track, RoadType.FREEWAY, Speed.mph(65), 3, List.of(), 3.66, 7.5), extent)
                .withClosures(Arrays.stream(closed)
                        .mapToObj(lane -> new Closure(Lane.number(lane), extent))
                        .toList());
        return new SceneReport(new Declaration(sceneId, revision, ended, zone), map.at(0, north));
    }

    private List<Declaration> send(Memo memo) throws MqttException {
        var report = new ReportedState(true, 0, map.at(0, north), List.of(), 1, List.of(), List.of(), List.of(memo));
        gateway.publish(Topics.reported(engine.id()), report.toPayload());
        await().until(() -> !gateway.received.isEmpty()
                && gateway.received.getLast().received().contains(memo.id()));
        return gateway.received.getLast().zones();
    }

    private static Declaration only(List<Declaration> zones) {
        assertThat(zones).hasSize(1);
        return zones.getFirst();
    }

    private static List<Lane> closed(Declaration incident) {
        return incident.zone().closures().stream().map(Closure::lane).toList();
    }
}

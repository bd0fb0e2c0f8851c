package org.moveover.portal.devices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.junit.jupiter.api.Test;
import org.moveover.portal.Engine;
import org.moveover.portal.OnBothDatabases;
import org.moveover.portal.TestMap;
import org.moveover.portal.TestPortal;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.Broadcast;
import org.moveover.zone.link.DesiredState;
import org.moveover.zone.link.Enrolment;
import org.moveover.zone.link.ReportedState;
import org.moveover.zone.link.Topics;

@OnBothDatabases
class DeviceLinkTest {
    private static final int NOT_AUTHORIZED = 135;

    private final TestPortal portal;
    private final TestMap map;

    DeviceLinkTest(Engine engine) {
        portal = engine.portal();
        map = portal.load(TestMap.freeway());
    }

    @Test
    void onAirIsWhatTheGatewayLastSaidOfThisRevision() throws MqttException {
        Enrolment unit = enrol();
        String zone = declare();
        assertThat(onAir(zone)).isEqualTo("offline");

        try (var gateway = new StandInGateway(unit)) {
            gateway.subscribe(Topics.desired(unit.id()));
            await().until(() -> !gateway.received.isEmpty()
                    && !gateway.received.getLast().zones().isEmpty());
            report(gateway, unit, new Broadcast(zone, 1, Broadcast.State.FAILED, "no radio"));
            await().until(() -> onAir(zone).equals("failed"));
            report(gateway, unit, new Broadcast(zone, 1, Broadcast.State.CONFIRMED, ""));
            await().until(() -> onAir(zone).equals("confirmed"));

            String path = "/api/v1/zones/" + zone;
            portal.send("PUT", path, portal.send("GET", path, "").json());
            assertThat(onAir(zone)).isEqualTo("pending");
            await().until(() -> gateway.received.getLast().zones().getFirst().revision() == 2);

            gateway.publish(Topics.reported(unit.id()), "{\"format\": 1, \"online\"".getBytes(UTF_8));
            report(gateway, unit, new Broadcast(zone, 2, Broadcast.State.CONFIRMED, ""));
            await().until(() -> onAir(zone).equals("confirmed"));

            portal.pass(Duration.ofSeconds(5));
            assertThat(onAir(zone)).isEqualTo("offline");
            report(gateway, unit, new Broadcast(zone, 2, Broadcast.State.CONFIRMED, ""));
            await().until(() -> onAir(zone).equals("confirmed"));
            assertThat(gateway.received).map(DesiredState::version).isSorted();
        }
        await("the last will").until(() -> onAir(zone).equals("offline"));
    }

    @Test
    void gatewayHasItsOwnTopicsAndNoOthers() throws MqttException {
        Enrolment own = enrol();
        Enrolment other = enrol();
        byte[] payload = ReportedState.OFFLINE.toPayload();

        try (var gateway = new StandInGateway(own)) {
            assertThat(gateway.subscribe(Topics.desired(own.id()))).isEqualTo(1);
            assertThat(gateway.publish(Topics.reported(own.id()), payload)).isZero();
            for (String topic :
                    List.of(Topics.desired(other.id()), Topics.reported(other.id()), Topics.desired("+"), "#")) {
                assertThat(gateway.subscribe(topic)).as(topic).isEqualTo(NOT_AUTHORIZED);
            }
            for (String topic :
                    List.of(Topics.desired(own.id()), Topics.desired(other.id()), Topics.reported(other.id()), "x")) {
                assertThat(gateway.publish(topic, payload)).as(topic).isEqualTo(NOT_AUTHORIZED);
            }
        }
    }

    @Test
    void gatewayCannotTakeAnothersPasswordOrPlace() throws MqttException {
        Enrolment own = enrol();
        Enrolment other = enrol();

        try (var victim = new StandInGateway(other)) {
            assertThatThrownBy(() -> new StandInGateway(own, own.id(), other.password()))
                    .isInstanceOf(MqttException.class);
            assertThatThrownBy(() -> new StandInGateway(own, other.id(), own.password()))
                    .isInstanceOf(MqttException.class);
            assertThat(victim.subscribe(Topics.desired(other.id()))).isEqualTo(1);
        }
    }

    @Test
    void revokedGatewayIsSilencedDisconnectedAndKeptOut() throws MqttException {
        Enrolment unit = enrol();
        declare();

        try (var gateway = new StandInGateway(unit)) {
            gateway.subscribe(Topics.desired(unit.id()));
            await().until(() -> !gateway.received.isEmpty()
                    && !gateway.received.getLast().zones().isEmpty());

            assertThat(portal.send("DELETE", "/api/v1/devices/" + unit.id(), "").status())
                    .isEqualTo(204);

            await().until(() -> !gateway.isConnected());
            assertThat(gateway.received.getLast().zones()).isEmpty();
        }
        assertThatThrownBy(() -> new StandInGateway(unit)).isInstanceOf(MqttException.class);
        assertThat(portal.send("GET", "/api/v1/devices", "").json().findValuesAsString("id"))
                .doesNotContain(unit.id());
    }

    @Test
    void wrongEnrolmentIsNamed() {
        assertThat(portal.send("POST", "/api/v1/devices", "{\"name\": \" \", \"role\": \"roadside\"}")
                        .text("/detail"))
                .isEqualTo("name: must not be empty");
        assertThat(portal.send("POST", "/api/v1/devices", "{\"name\": \"A\", \"role\": \"tank\"}")
                        .text("/detail"))
                .isEqualTo("role: expected responder or roadside, not \"tank\"");
    }

    private Enrolment enrol() {
        Position at = map.at(-500, -30);
        String body =
                "{\"name\": \"Pole 4\", \"role\": \"roadside\", \"position\": [%s, %s]}".formatted(at.lon(), at.lat());
        return Enrolment.parse(
                portal.send("POST", "/api/v1/devices", body).response().body());
    }

    private String declare() {
        return portal.send("POST", "/api/v1/zones", map.shortForm(0, -15, "\"closedLanes\": [3]"))
                .text("/id");
    }

    private String onAir(String zone) {
        return portal.send("GET", "/api/v1/zones/" + zone, "").text("/properties/onAir/0/state");
    }

    private static void report(StandInGateway gateway, Enrolment unit, Broadcast broadcast) throws MqttException {
        long version = gateway.received.getLast().version();
        var state = new ReportedState(true, version, null, List.of(broadcast), 0, List.of(), List.of());
        gateway.publish(Topics.reported(unit.id()), state.toPayload());
    }
}

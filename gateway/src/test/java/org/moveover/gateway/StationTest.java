package org.moveover.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.gateway.Fixtures.CAR;
import static org.moveover.gateway.Fixtures.CRASH;
import static org.moveover.gateway.Fixtures.ON_SCENE;
import static org.moveover.gateway.Fixtures.WINDING_CRASH;
import static org.moveover.gateway.Fixtures.active;
import static org.moveover.gateway.Fixtures.ended;
import static org.moveover.gateway.Fixtures.state;
import static org.moveover.gateway.Fixtures.threat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.Edition;
import org.moveover.zone.air.HeardZones;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.Broadcast;
import org.moveover.zone.link.DesiredState;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.ReportedState;
import org.moveover.zone.link.ThreatSighting;

class StationTest {
    private final BenchRadio radio = new BenchRadio();
    private final List<Integer> alarms = new ArrayList<>();
    private Station station = stationOf(DeviceRole.RESPONDER);
    private Instant now = Instant.parse("2026-05-04T14:00:00Z");
    private Position position = ON_SCENE;

    @Test
    void sendsEachZoneOnceASecondAndItsPositionTenTimes() {
        station.follow(state(1, active("a", 1, CRASH), active("b", 1, CRASH)));

        run(10);

        assertThat(tims()).hasSize(20);
        assertThat(radio.sent(Responder.class)).hasSize(100);
        assertThat(report().onAir())
                .extracting(Broadcast::state)
                .containsExactly(Broadcast.State.CONFIRMED, Broadcast.State.CONFIRMED);
    }

    @Test
    void changeGoesOutAtOnceAndTheRateHoldsAfterEditEndAndUndo() {
        station.follow(state(1, active("a", 1, CRASH)));
        run(0.3);
        for (DesiredState next :
                List.of(state(2, active("a", 2, CRASH)), state(3, ended("a", 3)), state(4, active("a", 4, CRASH)))) {
            station.follow(next);
            run(0.1);
            assertThat(tims()).hasSize(1);

            run(5.2);
            assertThat(tims()).hasSize(5);
        }
    }

    @Test
    void zoneStaysAliveInVehiclesForAsLongAsItIsDesired() {
        station = stationOf(DeviceRole.ROADSIDE);
        station.follow(state(1, active("a", 1, CRASH)));

        run(700);

        var unit = new HeardZones();
        unit.hear(tims().getLast(), now);
        assertThat(unit.zones(now).values()).singleElement().matches(zone -> zone.appliesAt(now));
    }

    @Test
    void endingIsBroadcastForTenMinutesButAZoneThatVanishesJustFallsSilent() {
        station = stationOf(DeviceRole.ROADSIDE);
        station.follow(state(1, active("a", 1, CRASH), active("b", 1, CRASH)));
        run(1);
        var unit = new HeardZones();
        tims().forEach(tim -> unit.hear(tim, now));

        station.follow(state(2, ended("a", 2)));
        run(700);

        unit.hear(tims().getFirst(), now.minusSeconds(700));
        assertThat(unit.zones(now.minusSeconds(700))).hasSize(1);
        assertThat(tims()).hasSize(600);
        assertThat(report().onAir()).isEmpty();
    }

    @Test
    void partsThatARevisionNoLongerNeedsAreEnded() {
        station.follow(state(1, active("a", 1, WINDING_CRASH)));
        run(1);
        int parts = tims().size();

        station.follow(state(2, active("a", 2, CRASH)));
        run(1);

        assertThat(parts).isGreaterThan(1);
        assertThat(tims()).hasSize(parts);
        assertThat(tims().subList(1, parts))
                .map(tim -> tim.value().dataFrames().getFirst())
                .allMatch(frame -> frame.startTime() + frame.durationTime() < 177_960);
    }

    @Test
    void zoneAndPositionGoOutInTheRadiosEditionAndStillFit() {
        station = new Station(DeviceRole.RESPONDER, new TemporaryId(911), radio.speaking(Edition.OF_2009), level -> {});
        station.follow(state(1, active("a", 1, WINDING_CRASH)));

        run(1);

        assertThat(radio.datagrams).allMatch(der -> der[0] == 0x30 && der.length <= ZoneTims.MAX_BYTES);
        assertThat(ZoneTims.decode(radio.datagrams)).isPresent();
        assertThat(radio.sent(Responder.class)).hasSize(10);
    }

    @Test
    void plannedZoneGoesOnAndOffAirByItself() {
        station.follow(state(1, active("a", 1, CRASH.during(now.plusSeconds(5), now.plusSeconds(10)))));

        run(5);
        assertThat(tims()).isEmpty();
        run(4);
        assertThat(report().onAir()).hasSize(1);
        run(2);
        assertThat(report().onAir()).isEmpty();
        assertThat(alarms).containsExactly(1, 0);
    }

    @Test
    void alarmArmsOnSceneClimbsWithThreatsAndFallsBack() {
        station.follow(state(1, active("a", 1, CRASH)));
        position = CRASH.road().line().pointAt(1000);
        run(1);
        assertThat(alarms).isEmpty();

        position = ON_SCENE;
        run(1);
        for (Threat.Level level : List.of(Threat.Level.APPROACHING, Threat.Level.VIOLATING, Threat.Level.IMMINENT)) {
            station.hear(threat(level), moment());
        }
        assertThat(alarms).as("without waiting for a beat").containsExactly(1, 2, 3, 4);

        run(1.2);
        station.follow(state(2, ended("a", 2)));
        run(0.1);
        assertThat(alarms).containsExactly(1, 2, 3, 4, 1, 0);
    }

    @Test
    void onlyAThreateningVehiclesPositionIsReported() {
        station.follow(state(1, active("a", 1, CRASH)));
        run(0.1);

        station.hear(threat(Threat.Level.VIOLATING), moment());
        station.hear(standing(CAR), moment());
        station.hear(standing(new TemporaryId(2)), moment());

        assertThat(report().threats()).containsExactly(new ThreatSighting("00000CA5", 3, ON_SCENE));
    }

    @Test
    void roadsideUnitSendsZonesOnlyAndNeverAlarms() {
        station = stationOf(DeviceRole.ROADSIDE);
        station.follow(state(1, active("a", 1, CRASH)));

        run(2);
        station.hear(threat(Threat.Level.IMMINENT), moment());

        assertThat(radio.sent).hasSize(2).isEqualTo(tims());
        assertThat(alarms).isEmpty();
    }

    @Test
    void deadRadioIsNeverReportedAsOnAirAndEndsTheProtection() {
        station.follow(state(1, active("a", 1, CRASH)));
        run(1);

        radio.unplugged = true;
        run(1);
        assertThat(report().onAir())
                .containsExactly(new Broadcast("a", 1, Broadcast.State.FAILED, "The radio is unplugged"));

        radio.unplugged = false;
        run(1);
        assertThat(alarms).containsExactly(1, 0, 1);
    }

    @Test
    void lostFixEndsTheProtectionButTheZoneStaysOnAirAndAThreatStillSounds() {
        station.follow(state(1, active("a", 1, CRASH)));
        run(1);

        position = null;
        run(3);
        run(1);
        station.hear(threat(Threat.Level.IMMINENT), moment());

        assertThat(radio.sent).hasSize(1).isEqualTo(tims());
        assertThat(alarms).containsExactly(1, 0, 4);
        assertThat(report().problems()).containsExactly("It has no position");
    }

    @Test
    void fixDatedYearsOffIsReportedAndCannotPoisonThePosition() {
        station.moveTo(Fix.standing(Instant.parse("2046-01-01T00:00:00Z"), new Position(0, 0), 1), moment());
        assertThat(report().problems()).singleElement().asString().startsWith("Its clock and its receiver's differ");

        run(0.1);

        assertThat(report().position()).isEqualTo(ON_SCENE);
        assertThat(report().problems()).isEmpty();
    }

    private static Vehicle standing(TemporaryId id) {
        return new Vehicle(id, null, ON_SCENE, null, Speed.ZERO, null, null, 0);
    }

    private Station stationOf(DeviceRole role) {
        return new Station(role, new TemporaryId(911), radio, level -> alarms.add(level.number()));
    }

    /** Forgets what was sent before. */
    private void run(double seconds) {
        radio.sent.clear();
        for (int beat = 0; beat < Math.round(seconds * 10); beat++) {
            if (position != null) {
                station.moveTo(Fix.standing(now, position, 1), moment());
            }
            station.beat(moment());
            now = now.plus(Station.BEAT);
        }
    }

    private Station.Moment moment() {
        return new Station.Moment(now, now);
    }

    private List<AirMessage.Tim> tims() {
        return radio.sent(AirMessage.Tim.class);
    }

    private ReportedState report() {
        return station.report(moment(), List.of());
    }
}

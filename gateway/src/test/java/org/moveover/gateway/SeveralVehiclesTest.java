package org.moveover.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.moveover.gateway.Fixtures.CRASH;
import static org.moveover.gateway.Fixtures.active;
import static org.moveover.gateway.Fixtures.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.safety.Alarm;
import org.moveover.safety.AlarmLevel;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.Zone;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.HeardZones;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.Broadcast;
import org.moveover.zone.link.DeviceRole;

/** Gateways that share nothing but the air. */
class SeveralVehiclesTest {
    private final List<Engine> engines = new ArrayList<>();
    private final List<Instant> timsOnAir = new ArrayList<>();
    private Instant now = Instant.parse("2026-05-04T14:00:00Z");

    @Test
    void vehicleNearestToTrafficSendsAndTheOthersSayThatTheyStandBy() {
        Engine rear = park(1, 2100);
        run(5);
        Engine front = park(2, 2010);
        run(3);

        run(10);

        assertThat(front.tims).hasSize(10);
        assertThat(rear.tims).isEmpty();
        assertThat(front.onAir()).isEqualTo(new Broadcast("a", 1, Broadcast.State.CONFIRMED, ""));
        assertThat(rear.onAir())
                .isEqualTo(new Broadcast("a", 1, Broadcast.State.CONFIRMED, "standing by; heard from another vehicle"));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 2012", "2, 1, 2012", "1, 2, 2008"})
    void ofTwoAbreastTheEarlierSends(int earlierId, int laterId, double laterAlong) {
        Engine earlier = park(earlierId, 2010);
        run(5);
        Engine later = park(laterId, laterAlong);
        run(5);

        run(10);

        assertThat(earlier.tims).hasSize(10);
        assertThat(later.tims).isEmpty();
    }

    @Test
    void twoThatArriveTogetherAgreeOnOneSender() {
        List<Engine> both = List.of(park(1, 2010), park(2, 2010));
        run(5);

        run(10);

        assertThat(both).map(engine -> engine.tims.size()).containsExactlyInAnyOrder(10, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5.0, 5.1, 5.5, 5.9})
    void nextInLineTakesOverWithinThreeSeconds(double secondsBeforeDeath) {
        Engine first = park(3, 2010);
        Engine second = park(2, 2050);
        Engine third = park(1, 2100);
        run(secondsBeforeDeath);

        engines.remove(first);
        run(4);
        run(10);

        assertThat(longestGap()).isLessThanOrEqualTo(Duration.ofSeconds(3));
        assertThat(second.tims).hasSize(10);
        assertThat(third.tims).isEmpty();
    }

    @Test
    void vehicleThatLacksTheZoneOrItsRevisionIsNotWaitedFor() {
        park(1, 2010).station.follow(state(1));
        park(2, 2030);
        Engine current = park(3, 2050);
        Engine last = park(4, 2100);
        List.of(current, last).forEach(engine -> engine.station.follow(state(2, active("a", 2, CRASH))));
        run(5);

        run(10);

        assertThat(current.tims).hasSize(10);
        assertThat(last.tims).isEmpty();
    }

    @Test
    void vehiclesParkedUpstreamExtendTheZoneUntilTheyLeave() {
        Engine engine = park(1, 2010);
        run(1);
        int declaredCount = engine.tims.getLast().value().msgCnt();
        Engine blocker = park(2, 1875);
        Engine police = park(3, 1745);
        run(5);
        run(2);

        assertThat(lengthAsHeardFrom(police)).isCloseTo(450, within(0.5));
        assertThat(police.tims.getLast().value().msgCnt()).isNotEqualTo(declaredCount);
        assertThat(police.station.alarm()).isEqualTo(AlarmLevel.ARMED);

        engines.remove(blocker);
        run(4);

        assertThat(lengthAsHeardFrom(police)).isCloseTo(200, within(0.5));
        assertThat(police.station.alarm()).isEqualTo(AlarmLevel.OFF);
    }

    @Test
    void roadsideUnitSendsTheSameExtendedZoneAndNeverStandsBy() {
        Engine roadside = place(DeviceRole.ROADSIDE, 9, 1200);
        Engine blocker = park(2, 1875);
        run(5);

        run(10);

        assertThat(roadside.tims).hasSize(10);
        assertThat(lengthAsHeardFrom(roadside))
                .isEqualTo(lengthAsHeardFrom(blocker))
                .isCloseTo(320, within(0.5));
    }

    @Test
    void onlyTheThreatenedVehicleSoundsItsHornOrAllIfNoneIsNamed() {
        park(1, 2010);
        park(2, 2050);
        run(1);

        threaten(new TemporaryId(2));
        assertThat(engines).map(engine -> engine.station.alarm()).containsOnly(AlarmLevel.IMMINENT);
        assertThat(engines)
                .map(engine -> engine.station.sounding().threatened())
                .containsExactly(false, true);

        threaten(TemporaryId.NONE);
        assertThat(engines)
                .map(engine -> engine.station.sounding())
                .containsOnly(new Alarm(AlarmLevel.IMMINENT, true, Speed.mph(20), Duration.ofSeconds(4)));
    }

    private void threaten(TemporaryId responder) {
        var threat = new Threat(
                Fixtures.CAR,
                Threat.Level.IMMINENT,
                Threat.Cause.COLLISION,
                ZoneKey.of("a"),
                responder,
                Speed.mph(20),
                Duration.ofSeconds(4));
        engines.forEach(engine -> engine.station.hear(threat, moment()));
    }

    private double lengthAsHeardFrom(Engine sender) {
        var unit = new HeardZones();
        sender.tims.forEach(tim -> unit.hear(tim, now));
        Zone zone = unit.zones(now).get(ZoneKey.of("a"));
        assertThat(zone.closures().getFirst().stretch()).isEqualTo(zone.extent());
        return zone.extent().length();
    }

    private Duration longestGap() {
        return IntStream.range(1, timsOnAir.size())
                .mapToObj(i -> Duration.between(timsOnAir.get(i - 1), timsOnAir.get(i)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Engine park(int id, double along) {
        return place(DeviceRole.RESPONDER, id, along);
    }

    private Engine place(DeviceRole role, int id, double along) {
        var engine = new Engine(role, id, along);
        engine.station.follow(state(1, active("a", 1, CRASH)));
        engines.add(engine);
        return engine;
    }

    /** All beat in the same instant and hear each other only afterwards, which is the worst case for an election. */
    private void run(double seconds) {
        engines.forEach(engine -> engine.tims.clear());
        for (int beat = 0; beat < Math.round(seconds * 10); beat++) {
            engines.forEach(Engine::beat);
            engines.forEach(Engine::beHeard);
            now = now.plus(Station.BEAT);
        }
    }

    private Station.Moment moment() {
        return new Station.Moment(now, now);
    }

    private final class Engine {
        final BenchRadio radio = new BenchRadio();
        final List<AirMessage.Tim> tims = new ArrayList<>();
        final Station station;
        final Position position;

        Engine(DeviceRole role, int id, double along) {
            station = new Station(role, new TemporaryId(id), radio, level -> {});
            position = CRASH.road().line().pointAt(along, 3.66);
        }

        void beat() {
            radio.sent.clear();
            station.moveTo(Fix.standing(now, position, 1), moment());
            station.beat(moment());
        }

        void beHeard() {
            tims.addAll(radio.sent(AirMessage.Tim.class));
            radio.sent(AirMessage.Tim.class).forEach(tim -> timsOnAir.add(now));
            engines.stream()
                    .filter(other -> !other.equals(this))
                    .forEach(other -> radio.sent.forEach(message -> other.station.hear(message, moment())));
        }

        Broadcast onAir() {
            return station.report(moment(), List.of()).onAir().getFirst();
        }
    }
}

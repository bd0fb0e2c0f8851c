package org.moveover.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.gateway.Fixtures.CAR;
import static org.moveover.gateway.Fixtures.CRASH;
import static org.moveover.gateway.Fixtures.active;
import static org.moveover.gateway.Fixtures.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.platform.gnss.Drive;
import org.moveover.safety.AlarmLevel;
import org.moveover.zone.Fix;
import org.moveover.zone.RadarTarget;
import org.moveover.zone.Speed;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Memo;
import org.moveover.zone.link.NearMiss;
import org.moveover.zone.link.ReportedState;

/** Vehicles that run no unit, and reports that cannot be true. The engine stands in lane 3, which is closed. */
class AnyThreatTest {
    private static final double ENGINE = 2010;
    private static final TemporaryId SELF = new TemporaryId(911);
    private static final Speed FAST = Speed.mph(65);
    private static final double STEP = FAST.metersPerSecond() / 10;

    private final List<Integer> alarms = new ArrayList<>();
    private final Map<Integer, Double> firstAt = new HashMap<>();
    private final Station station = new Station(DeviceRole.RESPONDER, SELF, new BenchRadio(), this::sounded);
    private Instant now = Instant.parse("2026-05-04T14:00:50Z");
    private Duration clockError = Duration.ZERO;
    private double ownAccuracy = 0.5;
    private double along;
    private boolean horn;

    @BeforeEach
    void arm() {
        station.follow(state(1, active("a", 1, CRASH)));
        beat();
    }

    @Test
    void plainBsmsRaiseTheAlarmWhereAUnitWould() {
        drive(() -> hear(bsm(CAR, fix(along, 3))));

        assertThat(alarms).containsExactly(1, 2, 3, 4, 1);
        assertThat(2000 - firstAt.getOrDefault(2, 0.0)).isBetween(556.3 - STEP, 556.3);
        assertThat(2000 - firstAt.getOrDefault(3, 0.0)).isBetween(196.6 - STEP, 196.6);
        assertThat(ENGINE - firstAt.getOrDefault(4, 0.0)).isBetween(145.3 - STEP, 145.4);
        assertThat(horn).isTrue();
    }

    @Test
    void openLaneOtherCarriagewayAndOverpassRaiseNothing() {
        drive(() -> {
            hear(bsm(CAR, fix(along, 2)));
            hear(bsm(new TemporaryId(2), new Fix(now, place(3700 - along, -2), null, FAST, 270.0, 0.5)));
            Position crossing = place(ENGINE, 3 + (2100 - along) / 3.66);
            hear(bsm(new TemporaryId(3), new Fix(now, crossing, 209.0, FAST, 0.0, 0.5)));
        });

        assertThat(alarms).containsExactly(1);
        assertThat(station.takePassages()).isEmpty();
    }

    @Test
    void radarFindsTheOneThreatAmongFifteenTargets() {
        drive(() -> {
            for (int other = 1; other < 15; other++) {
                see(other, along + 20 * other - 100, 1 + other % 2);
            }
            see(15, along, 3);
        });

        assertThat(alarms).containsExactly(1, 2, 3, 4, 1);
        assertThat(ENGINE - firstAt.getOrDefault(4, 0.0)).isBetween(145.3 - STEP, 145.4);
        assertThat(station.takePassages()).hasSize(1);
    }

    @Test
    void radarNeedsNoLaneClassReceiverToSeeAnImpactComing() {
        ownAccuracy = 5;

        drive(() -> see(1, along, 3));

        assertThat(alarms).containsExactly(1, 4, 1);
    }

    @Test
    void vehicleThatIsHeardSeenAndOwnsUpIsOneThreat() {
        var counts = new HashSet<Integer>();
        drive(() -> {
            hear(bsm(CAR, fix(along, 3)));
            see(7, along, 3);
            if (along > 1900 && along < ENGINE) {
                hear(imminent().encode(now));
            }
            counts.add(report().threats().size());
        });

        assertThat(counts).containsOnly(0, 1);
        assertThat(station.takePassages()).hasSize(1);
    }

    @Test
    void vehicleCannotTakeBackWhatItsBsmsShow() {
        drive(() -> {
            hear(bsm(CAR, fix(along, 3)));
            hear(Fixtures.threat(Threat.Level.NONE).encode(now));
        });

        assertThat(alarms).containsExactly(1, 2, 3, 4, 1);
    }

    @Test
    void staleBsmsRaiseNothingAndThePortalIsToldThatNoneIsUsable() {
        drive(() -> hear(bsm(CAR, fix(along, 3).at(now.minusSeconds(10)))));

        assertThat(alarms).containsExactly(1);
        assertThat(report().problems()).singleElement().asString().startsWith("It cannot judge");
    }

    @Test
    void wrongSystemClockDoesNotBlindIt() {
        clockError = Duration.ofSeconds(20);

        drive(() -> hear(bsm(CAR, fix(along, 3))));

        assertThat(horn).isTrue();
    }

    @Test
    void jumpingFrozenAndRepeatedReportsRaiseNothing() {
        var random = new Random(1);
        byte[] recorded = bsm(new TemporaryId(2), fix(1950, 3));
        drive(() -> {
            hear(bsm(CAR, fix((Math.round(along / STEP) % 2 == 0 ? 1800 : 1920) + random.nextDouble(60), 3)));
            hear(recorded);
            hear(bsm(new TemporaryId(3), fix(1950, 3)));
            hear(bsm(TemporaryId.random(random), fix(along, 3)));
            see(1, 1950, 3);
        });

        assertThat(alarms).containsExactly(1);
    }

    @Test
    void replayedThreatIsIgnored() {
        var tape = new ArrayList<byte[]>();
        drive(() -> {
            tape.add(imminent().encode(now));
            hear(tape.getLast());
        });
        assertThat(alarms).containsExactly(1, 4, 1);

        Iterator<byte[]> replay = tape.iterator();
        drive(() -> hear(replay.next()));

        assertThat(alarms).containsExactly(1, 4, 1);
    }

    @Test
    void threatFromFarAwayIsIgnored() {
        drive(() -> {
            hear(bsm(CAR, fix(along - 9000, 3)));
            hear(imminent().encode(now));
        });

        assertThat(alarms).containsExactly(1);
    }

    @Test
    void threatFromAWrongClockSoundsTheToneButNotTheHorn() {
        drive(() -> hear(imminent().encode(now.minusSeconds(20))));

        assertThat(alarms).containsExactly(1, 4, 1);
        assertThat(horn).isFalse();
    }

    @Test
    void floodOfIdsDoesNotHideAVehicleThatIsFollowed() {
        var random = new Random(1);
        drive(() -> {
            hear(bsm(CAR, fix(along, 3)));
            for (int i = 0; along > 1850 && along < 1870 && i < 5000; i++) {
                hear(bsm(TemporaryId.random(random), fix(1900, 1)));
            }
        });

        assertThat(ENGINE - firstAt.getOrDefault(4, 0.0)).isBetween(145.3 - STEP, 145.4);
    }

    @Test
    void crowdDelaysNoGraveAlarm() {
        drive(() -> {
            for (int other = 1; other <= 900; other++) {
                hear(bsm(new TemporaryId(other), new Fix(now, place(other, 1), null, Speed.ZERO, 90.0, 0.5)));
            }
            hear(bsm(CAR, fix(along, 3)));
        });

        assertThat(alarms).containsExactly(1, 2, 3, 4, 1);
        assertThat(2000 - firstAt.getOrDefault(2, 0.0)).isBetween(556.3 - 9 * STEP, 556.3);
        assertThat(2000 - firstAt.getOrDefault(3, 0.0)).isBetween(196.6 - STEP, 196.6);
        assertThat(ENGINE - firstAt.getOrDefault(4, 0.0)).isBetween(145.3 - STEP, 145.4);
    }

    @Test
    void positionThatJumpsIsNoPartOfANearMissTrack() {
        drive(() -> hear(bsm(CAR, fix(along < 2000 ? along : along - 1900, 3))));

        assertThat(station.takePassages().getFirst().track())
                .map(fix -> CRASH.road().line().locate(fix.position()).along())
                .isNotEmpty()
                .isSorted();
    }

    @Test
    void nearMissGoesToThePortalAndOnlyThatVehicleIntoAJournal(@TempDir Path folder) throws IOException {
        drive(() -> {
            hear(bsm(CAR, fix(along, along < 1960 ? 3 : Math.max(2, 3 - (along - 1960) / 40))));
            hear(bsm(new TemporaryId(2), fix(along, 1)));
        });
        var memos = new ArrayList<Memo>();

        try (var chronicle = new Chronicle(memos::add, folder)) {
            station.takePassages().forEach(chronicle::add);
        }

        assertThat(memos).singleElement().isInstanceOfSatisfying(NearMiss.class, miss -> {
            assertThat(miss.zoneId()).isEqualTo("a");
            assertThat(miss.alarm()).isEqualTo(4);
            assertThat(miss.cause()).isEqualTo(Threat.Cause.COLLISION);
            assertThat(miss.speed()).extracting(Speed::wholeMph).isEqualTo(65);
            assertThat(miss.timeToImpact()).isBetween(Duration.ofMillis(900), Duration.ofMillis(1100));
            assertThat(miss.track().getFirst().after()).isNegative();
            assertThat(miss.track().getLast().after()).isPositive();
            assertThat(Memo.read(Json.parse(Json.write(miss.write())))).isPresent();
        });
        try (Stream<Path> files = Files.list(folder.resolve("journals"))) {
            List<Fix> kept = Drive.read(files.toList().getFirst()).fixes();
            assertThat(kept)
                    .map(fix -> CRASH.road().line().locate(fix.position()))
                    .allMatch(at -> at.along() > 1440 && at.offset() > -0.1);
        }
    }

    /** Calls it every tenth of a second, from 800 m before the zone until well past it, and lets the alarm settle. */
    private void drive(Runnable tick) {
        for (along = 1200; along < 2300; along += STEP) {
            tick.run();
            horn |= station.sounding().threatened();
            beat();
        }
        for (int i = 0; i < 30; i++) {
            beat();
        }
    }

    private void beat() {
        station.moveTo(new Fix(now, place(ENGINE, 3), 200.0, Speed.ZERO, null, ownAccuracy), moment());
        station.beat(moment());
        now = now.plus(Station.BEAT);
    }

    private void hear(byte[] frame) {
        station.hear(AirMessage.read(frame).orElseThrow(), moment());
    }

    private void see(int number, double at, double lane) {
        double offset = (lane - 3) * 3.66;
        double range = Math.hypot(ENGINE - at, offset);
        if (at < ENGINE) {
            String line = String.format(
                    Locale.ROOT,
                    "%d %.2f %.3f %.2f",
                    number,
                    range,
                    -FAST.metersPerSecond() * (ENGINE - at) / range,
                    offset);
            station.see(RadarTarget.parse(line), moment());
        }
    }

    private void sounded(AlarmLevel level) {
        alarms.add(level.number());
        firstAt.putIfAbsent(level.number(), along);
    }

    private Fix fix(double at, double lane) {
        return new Fix(now, place(at, lane), null, FAST, 90.0, 0.5);
    }

    private ReportedState report() {
        return station.report(moment(), List.of());
    }

    private Station.Moment moment() {
        return new Station.Moment(now, now.plus(clockError));
    }

    private static Threat imminent() {
        return new Threat(CAR, Threat.Level.IMMINENT, Threat.Cause.COLLISION, ZoneKey.of("a"), SELF, Speed.ZERO, null);
    }

    private static byte[] bsm(TemporaryId id, Fix fix) {
        return Vehicle.encode(id, fix, 1.8, 4.8, 0);
    }

    private static Position place(double at, double lane) {
        return CRASH.road().line().pointAt(at, (lane - 2) * 3.66);
    }
}

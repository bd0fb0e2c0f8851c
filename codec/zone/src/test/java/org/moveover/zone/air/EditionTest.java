package org.moveover.zone.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.moveover.zone.air.Edition.OF_2009;
import static org.moveover.zone.air.Zones.NOW;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moveover.j2735.AlaCarte;
import org.moveover.j2735.Message2009;
import org.moveover.j2735.asn1.Octets;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.Lane;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

class EditionTest {
    private static final TemporaryId CAR = new TemporaryId(0xCA5);
    private static final TemporaryId RESPONDER = new TemporaryId(0x911);
    private static final Fix FIX = new Fix(NOW, new Position(-83.05, 39.95), 220.0, Speed.mph(5), 90.0, 0.5);

    static Stream<Zone> zones() {
        var longScene = new Stretch(2000, 11_000);
        return Stream.of(
                Zones.crash(Zones.STRAIGHT),
                Zones.crash(Zones.WINDING),
                Zone.incident(Zones.freeway(Zones.line(11_500, along -> 0), 0.3), longScene)
                        .withClosures(List.of(new Closure(Lane.number(3), longScene))));
    }

    @ParameterizedTest
    @MethodSource("zones")
    void zoneOf2009FitsItsPacketsAndKeepsItsLanes(Zone zone) {
        List<byte[]> sent = onAir(new Declaration("crash", 1, false, zone));

        Zone heard = ZoneTims.decode(sent).orElseThrow();

        assertThat(sent).allMatch(der -> Message2009.recognises(der) && der.length <= ZoneTims.MAX_BYTES);
        assertThat(heard.closures()).map(Closure::lane).containsExactly(Lane.number(3));
        Line closed = heard.road()
                .middleOf(Lane.number(3), heard.closures().getFirst().stretch());
        Line declared =
                zone.road().middleOf(Lane.number(3), zone.closures().getFirst().stretch());
        assertThat(closed.length()).isCloseTo(declared.length(), within(1.0));
        assertThat(declared.slice(1, declared.length() - 1).points()).allMatch(point -> closed.metersTo(point) < 0.3);
        assertThat(heard.road().line().points())
                .allMatch(point -> zone.road().line().metersTo(point) < 0.1);
    }

    @Test
    void endingOf2009EndsTheZone() {
        Zone crash = Zones.crash(Zones.STRAIGHT);

        assertThat(ZoneTims.decode(
                        Stream.of(new Declaration("crash", 1, false, crash), new Declaration("crash", 2, true, crash))
                                .flatMap(revision -> onAir(revision).stream())
                                .toList()))
                .isEmpty();
    }

    @Test
    void responderIsHeardTheSameInBothEditionsAndNoBsmIsSent() {
        byte[] eva = Responder.encode(RESPONDER, FIX, 7);

        assertThat(AirMessage.read(OF_2009.onAir(eva).orElseThrow()))
                .isPresent()
                .isEqualTo(AirMessage.read(eva));
        assertThat(OF_2009.onAir(Vehicle.encode(CAR, FIX, 1.9, 4.8, 0))).isEmpty();
    }

    @Test
    void threatHasTheOldSystemsEighteenOctetsAndLosesNothingBetweenOurOwnUnits() {
        byte[] frame = new Threat(
                        CAR,
                        Threat.Level.IMMINENT,
                        Threat.Cause.LANE,
                        ZoneKey.of("crash"),
                        RESPONDER,
                        Speed.mph(20),
                        Duration.ofSeconds(4))
                .encode(NOW.plusMillis(0x1234));

        byte[] der = OF_2009.onAir(frame).orElseThrow();

        assertThat(((AlaCarte) Message2009.decode(der).message()).payload())
                .hasToString("00000CA5" + "00000911" + "1234" + "00000002" + "00000003");
        assertThat(AirMessage.read(der)).isPresent().isEqualTo(AirMessage.read(frame));
    }

    @ParameterizedTest
    @CsvSource({"FFFFFFFF, NONE", "00000001, APPROACHING", "00000002, VIOLATING", "03000000, IMMINENT"})
    void threatOfTheOldSystemIsUnderstood(String level, Threat.Level expected) {
        assertThat(AirMessage.read(alaCarte("00000CA5" + "00000911" + "1234" + "00000000" + level)))
                .contains(new Threat(CAR, expected, Threat.Cause.OTHER, ZoneKey.NONE, RESPONDER, Speed.ZERO, null));
    }

    @Test
    void somebodyElsesPayloadIsNoThreat() {
        assertThat(AirMessage.read(alaCarte("0102"))).isEmpty();
        assertThat(AirMessage.read(alaCarte("AB".repeat(18)))).isEmpty();
    }

    private static byte[] alaCarte(String payload) {
        return Message2009.of(new AlaCarte(Octets.fromHex(payload), Octets.fromHex("")))
                .encode();
    }

    private static List<byte[]> onAir(Declaration zone) {
        return new ZoneTims(zone, OF_2009)
                .encode(NOW).stream()
                        .map(frame -> OF_2009.onAir(frame).orElseThrow())
                        .toList();
    }
}

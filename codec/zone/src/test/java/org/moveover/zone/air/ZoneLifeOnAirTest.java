package org.moveover.zone.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.moveover.zone.air.Zones.NOW;
import static org.moveover.zone.air.Zones.STRAIGHT;
import static org.moveover.zone.air.Zones.WINDING;
import static org.moveover.zone.air.Zones.active;
import static org.moveover.zone.air.Zones.crash;
import static org.moveover.zone.air.Zones.ended;
import static org.moveover.zone.air.Zones.freeway;
import static org.moveover.zone.air.Zones.tim;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.J2735;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.Zone;

class ZoneLifeOnAirTest {
    private static final Zone CRASH = crash(STRAIGHT);

    private final HeardZones unit = new HeardZones();

    @ParameterizedTest
    @CsvSource({
        "2026-05-04T14:02:00Z,      2026, 177959",
        "2026-05-04T10:02:00-04:00, 2026, 177959",
        "2026-03-08T03:01:00-04:00, 2026, 95459",
        "2028-03-01T00:05:00Z,      2028, 86404",
        "2029-01-01T00:00:30Z,      2028, 527039"
    })
    void lifeIsTenMinutesCountedInUtc(OffsetDateTime now, int year, int minute) {
        List<byte[]> messages = active(CRASH, 1, now.toInstant());

        assertThat(tim(messages.getFirst()).dataFrames())
                .extracting(TravelerDataFrame::startYear, TravelerDataFrame::startTime, TravelerDataFrame::durationTime)
                .containsOnly(tuple(year, minute, 10));
        assertThat(ZoneTims.decode(messages).orElseThrow().appliesAt(now.toInstant()))
                .isTrue();
    }

    @Test
    void renewalHasTheNextCountAndLeavesNoGapEvenForASlowClock() {
        for (Instant now = NOW; now.isBefore(NOW.plusSeconds(900)); now = now.plusSeconds(20)) {
            Zone heard = ZoneTims.decode(active(CRASH, 1, now)).orElseThrow();
            assertThat(heard.appliesAt(now.minusSeconds(59))).isTrue();
            assertThat(heard.appliesAt(now.plusSeconds(240))).isTrue();
            assertThat(heard.appliesAt(now.plusSeconds(600))).isFalse();
        }
        assertNextCount(active(CRASH, 1, NOW), active(CRASH, 1, NOW.plusSeconds(300)));
    }

    @Test
    void endingHasTheSameIdTheNextCountAndHasExpired() {
        List<byte[]> ending = ended(CRASH, 8, NOW);

        assertNextCount(active(CRASH, 7, NOW), ending);
        assertThat(Life.read(tim(ending.getFirst())).until()).isBefore(NOW);
    }

    @Test
    void zoneKeepsToItsOwnTimesAndThenBroadcastsItsEnding() {
        Zone timed = CRASH.during(NOW.plusSeconds(120), NOW.plusSeconds(250));
        List<byte[]> during = active(timed, 1, NOW.plusSeconds(120));

        assertThat(active(timed, 1, NOW.plusSeconds(119))).isEmpty();
        assertThat(Life.read(tim(during.getFirst())))
                .extracting(Life::from, Life::until)
                .containsExactly(NOW.plusSeconds(120), NOW.plusSeconds(300));
        assertNextCount(during, active(timed, 1, NOW.plusSeconds(250)));
        assertThat(ZoneTims.decode(active(timed, 1, NOW.plusSeconds(849)))).isEmpty();
        assertThat(active(timed, 1, NOW.plusSeconds(850))).isEmpty();
    }

    @Test
    void unitDropsAnEndedZoneAndASenderThatIsBehindCannotBringItBack() {
        assertThat(hear(active(CRASH, 1, NOW))).hasSize(1);
        assertThat(hear(ended(CRASH, 2, NOW))).isEmpty();
        assertThat(hear(active(CRASH, 1, NOW))).isEmpty();
        assertThat(hear(active(CRASH, 3, NOW))).as("undone").hasSize(1);
        assertThat(hear(ended(CRASH, 2, NOW))).hasSize(1);
    }

    @Test
    void endingIsUnderstoodAcrossNewYear() {
        Instant midnight = Instant.parse("2027-01-01T00:00:10Z");

        assertThat(hear(active(CRASH, 1, midnight))).hasSize(1);
        assertThat(hear(ended(CRASH, 2, midnight))).isEmpty();
    }

    @Test
    void partsMayComeInAnyOrderAndAreNeverMixedAcrossRevisions() {
        List<byte[]> moved = active(crash(freeway(WINDING, 0.3), Lane.number(1)), 2, NOW);

        assertThat(closedLanes(hear(active(crash(WINDING), 1, NOW).reversed()))).containsExactly(Lane.number(3));
        assertThat(closedLanes(hear(moved.subList(0, 1)))).containsExactly(Lane.number(3));
        assertThat(closedLanes(hear(moved.subList(1, moved.size())))).containsExactly(Lane.number(1));
    }

    @Test
    void endingASurplusPartDoesNotEndTheZone() {
        hear(active(CRASH, 2, NOW));

        assertThat(hear(new ZoneTims(new Declaration("crash", 1, false, crash(WINDING))).withdraw(1, NOW)))
                .hasSize(1);
    }

    @Test
    void unitForgetsWhatItNoLongerHearsAndHoldsOnlySoManyZones() {
        for (int i = 0; i < 200; i++) {
            hear(new ZoneTims(new Declaration("zone " + i, 1, false, CRASH)).encode(NOW));
        }

        assertThat(unit.zones(NOW)).hasSize(128).containsKey(ZoneKey.of("zone 199"));
        assertThat(unit.zones(NOW.plus(Duration.ofMinutes(11)))).isEmpty();
    }

    @Test
    void falseZoneIsNamedAndChangesNothing() {
        hear(active(CRASH, 1, NOW));
        String jer = J2735.toJer(J2735.decode(active(CRASH, 2, NOW).getFirst()));

        assertThatThrownBy(() -> hear(List.of(J2735.encode(J2735.fromJer(jer.replace("X3 ", "X7 "))))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("closes a lane that the road does not have");
        assertThat(closedLanes(hear(List.of()))).containsExactly(Lane.number(3));
    }

    @Test
    void damagedMessagesFailOnlyAsBadInput() {
        var random = new Random(31);
        byte[] sound = active(CRASH, 1, NOW).getFirst();
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                ZoneTims.decode(List.of(damaged));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 4999);
    }

    private Collection<Zone> hear(List<byte[]> messages) {
        messages.forEach(message -> unit.hear(new AirMessage.Tim(tim(message)), NOW));
        return unit.zones(NOW).values();
    }

    private static List<Lane> closedLanes(Collection<Zone> zones) {
        return zones.stream().map(zone -> zone.closures().getFirst().lane()).toList();
    }

    private static void assertNextCount(List<byte[]> before, List<byte[]> after) {
        TravelerInformation earlier = tim(before.getFirst());
        TravelerInformation later = tim(after.getFirst());
        assertThat(later.packetId()).isEqualTo(earlier.packetId());
        assertThat(later.msgCnt()).isEqualTo((earlier.msgCnt() + 1) % 128);
    }
}

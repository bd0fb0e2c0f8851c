package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Driver.inLane;
import static org.moveover.safety.Scene.NOON;
import static org.moveover.safety.Scene.RESPONDER;
import static org.moveover.safety.Scene.freeway;
import static org.moveover.zone.air.Threat.Level.APPROACHING;
import static org.moveover.zone.air.Threat.Level.IMMINENT;
import static org.moveover.zone.air.Threat.Level.NONE;
import static org.moveover.zone.air.Threat.Level.VIOLATING;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.Zone;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;

class ResponderAlarmTest {
    private static final ZoneKey OURS = ZoneKey.of("ours");
    private static final ZoneKey ACROSS_THE_MEDIAN = ZoneKey.of("theirs");
    private static final Post ON_SCENE = new Post(Set.of(OURS), Set.of(ACROSS_THE_MEDIAN));

    private final ResponderAlarm alarm = new ResponderAlarm(RESPONDER);

    @Test
    void levelIsTheHighestOfAllThreatsAndEachIsOverAfterASecond() {
        alarm.hear(threat(1, IMMINENT, OURS), Witness.OWN_WORD, NOON);
        alarm.hear(threat(2, VIOLATING, OURS), Witness.OWN_WORD, NOON.plusMillis(300));
        alarm.hear(threat(3, APPROACHING, OURS), Witness.OWN_WORD, NOON.plusMillis(600));

        assertThat(levelAfter(1000)).isEqualTo(4);
        assertThat(levelAfter(1100)).isEqualTo(3);
        assertThat(levelAfter(1400)).isEqualTo(2);
        assertThat(levelAfter(1700)).isEqualTo(1);
    }

    @Test
    void vehicleMayTakeItsThreatBack() {
        alarm.hear(threat(1, IMMINENT, OURS), Witness.OWN_WORD, NOON);
        alarm.hear(threat(1, NONE, OURS), Witness.OWN_WORD, NOON);

        assertThat(levelAfter(0)).isEqualTo(1);
    }

    @Test
    void crowdOfLesserThreatsCannotPushOutAGraveOne() {
        alarm.hear(threat(1, IMMINENT, OURS), Witness.OWN_WORD, NOON);
        for (int vehicle = 2; vehicle < 5000; vehicle++) {
            alarm.hear(threat(vehicle, APPROACHING, OURS), Witness.OWN_WORD, NOON);
        }

        assertThat(levelAfter(0)).isEqualTo(4);
        assertThat(alarm.threats(ON_SCENE, NOON)).hasSize(257);
    }

    @Test
    void anotherScenesThreatIsSilentUnlessItNamesThisVehicle() {
        alarm.hear(threat(1, IMMINENT, ACROSS_THE_MEDIAN), Witness.OWN_WORD, NOON);
        assertThat(levelAfter(0)).isEqualTo(1);

        alarm.hear(
                new Threat(
                        new TemporaryId(1),
                        IMMINENT,
                        Threat.Cause.COLLISION,
                        ACROSS_THE_MEDIAN,
                        RESPONDER,
                        Speed.ZERO,
                        null),
                Witness.OWN_WORD,
                NOON);
        assertThat(levelAfter(0)).isEqualTo(4);
    }

    @Test
    void threatToAZoneThatTheGatewayDoesNotKnowSounds() {
        alarm.hear(threat(1, VIOLATING, ZoneKey.of("unknown")), Witness.OWN_WORD, NOON);

        assertThat(levelAfter(0)).isEqualTo(3);
        assertThat(alarm.at(Post.NOWHERE, true, NOON).level()).isEqualTo(AlarmLevel.OFF);
    }

    @Test
    void unfitVehicleClaimsNoProtectionButStillSounds() {
        assertThat(alarm.at(ON_SCENE, false, NOON).level()).isEqualTo(AlarmLevel.OFF);

        alarm.hear(threat(1, IMMINENT, OURS), Witness.OWN_WORD, NOON);

        assertThat(alarm.at(ON_SCENE, false, NOON).level()).isEqualTo(AlarmLevel.IMMINENT);
    }

    @Test
    void vehicleIsOnSceneOnceItStopsInTheSafetyZoneAlsoOnTheShoulder() {
        Scene scene = freeway().closing(3);
        Map<ZoneKey, Zone> zones = Map.of(OURS, scene.zone());
        Fix driving = inLane(3).at(30).fixAt(scene, 1900, NOON);
        Post parked = Post.NOWHERE.next(Fix.standing(NOON, scene.place(1850, 3.9), 1), zones);

        assertThat(parked.scenes()).containsExactly(OURS);
        assertThat(Post.NOWHERE.next(driving, zones).elsewhere()).containsExactly(OURS);
        assertThat(parked.next(driving, zones).isOnScene()).isTrue();
        assertThat(parked.next(Fix.standing(NOON, scene.place(1750, 3), 1), zones)
                        .isOnScene())
                .isFalse();
        assertThat(parked.next(Fix.standing(NOON, scene.place(2100, 12), 1), zones)
                        .isOnScene())
                .isFalse();
    }

    private int levelAfter(long millis) {
        return alarm.at(ON_SCENE, true, NOON.plusMillis(millis)).level().number();
    }

    private static Threat threat(int vehicle, Threat.Level level, ZoneKey zone) {
        return new Threat(new TemporaryId(vehicle), level, Threat.Cause.LANE, zone, TemporaryId.NONE, Speed.ZERO, null);
    }
}

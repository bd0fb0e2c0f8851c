package org.moveover.gateway.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.gateway.alarm.Recording.Burst;
import org.moveover.platform.sound.Speaker;
import org.moveover.safety.Alarm;
import org.moveover.safety.AlarmLevel;
import org.moveover.zone.Speed;

/** Listens to what reaches the speaker. Time is what has been played. */
class AnnouncerTest {
    private static final Alarm IMMINENT = alarm(AlarmLevel.IMMINENT, 0, 3);

    private final Recording recording = new Recording();
    private final List<Boolean> keyByFrame = new ArrayList<>();
    private Duration stalled = Duration.ZERO;
    private boolean unplugged;
    private Alarm alarm = Alarm.OFF;
    private final InstantSource clock =
            () -> Instant.ofEpochMilli(Math.round(recording.seconds() * 1000)).plus(stalled);
    private final Controls controls = new Controls(() -> alarm, clock);
    private final Condition condition = new Condition("sound", clock);
    private final Announcer announcer =
            new Announcer(controls, new Wire(this::isKeyed), Duration.ofMillis(150), condition, clock);

    @ParameterizedTest(name = "{0}, {1} mph over, {2} s away")
    @CsvSource({
        "ARMED,       0,  60, 220, 0.1, 10",
        "APPROACHING, 20, 5,  220, 0.1, 10",
        "VIOLATING,   10, 60, 220, 0.2, 2",
        "VIOLATING,   10, 7,  330, 0.2, 0.667",
        "VIOLATING,   10, 2,  440, 0.2, 0.4",
        "IMMINENT,    0,  3,  440, 0.2, 0.25"
    })
    void eachLevelHasItsPitchLengthAndRate(
            AlarmLevel level, int excess, int seconds, double pitch, double length, double period) {
        play(alarm(level, excess, seconds), 3 * period + 0.4);

        List<Burst> bursts = recording.bursts().subList(0, 4);
        assertThat(bursts).allSatisfy(burst -> {
            assertThat(burst.pitch()).isEqualTo(pitch);
            assertThat(burst.start())
                    .isCloseTo(bursts.getFirst().start() + bursts.indexOf(burst) * period, within(0.002));
        });
        assertThat(bursts.subList(0, 3))
                .allSatisfy(burst -> assertThat(burst.length()).isCloseTo(length, within(0.002)));
    }

    @Test
    void loudnessGrowsWithExcessSpeedAndLevelFourIsLoudestWithoutClipping() {
        for (Alarm next :
                List.of(Alarm.ARMED, alarm(AlarmLevel.VIOLATING, 0, 60), alarm(AlarmLevel.VIOLATING, 40, 60))) {
            play(next, 1.5);
        }
        play(IMMINENT, 0.25);

        List<Double> peaks = recording.bursts().stream().map(Burst::peak).toList();
        assertThat(peaks).hasSize(4).isSorted().doesNotHaveDuplicates();
        assertThat(20 * Math.log10(peaks.getLast() / peaks.getFirst())).isCloseTo(20, within(0.1));
        assertThat(peaks.getLast()).isBetween(0.85, 0.999);
    }

    @Test
    void levelFourWaitsNeitherForTheRadioNorForTheLastTone() {
        play(alarm(AlarmLevel.VIOLATING, 0, 60), 0.5);
        play(IMMINENT, 0.25);

        assertThat(recording.bursts().getLast().start()).isCloseTo(0.5, within(0.001));
    }

    @Test
    void endOfProtectionIsSaidOnceEvenInAHushAndNeverBeforeArming() {
        play(Alarm.OFF, 1);
        controls.hush();
        play(Alarm.ARMED, 1);
        play(Alarm.OFF, 25);

        assertThat(recording.bursts()).singleElement().satisfies(notes -> {
            assertThat(notes.start()).isCloseTo(2.15, within(0.001));
            assertThat(notes.length()).isCloseTo(0.9, within(0.002));
        });
    }

    @Test
    void shutdownSaysThatProtectionHasEndedAndLetsGoOfTheKey() {
        play(Alarm.ARMED, 1);

        announcer.signOff();

        assertThat(recording.bursts().getLast().length()).isCloseTo(0.9, within(0.002));
        assertThat(announcer.wantsKey()).isFalse();
    }

    @Test
    void hushSilencesLevelThreeButNotLevelFourAndEndsByItself() {
        controls.hush();
        play(alarm(AlarmLevel.VIOLATING, 10, 2), 5);
        assertThat(recording.bursts()).isEmpty();

        play(IMMINENT, 1);
        assertThat(controls.state().soundsHorn()).isTrue();
        play(Alarm.ARMED, 5);
        assertThat(recording.bursts()).hasSize(4);

        stalled = Duration.ofMinutes(2);
        play(Alarm.ARMED, 1);
        assertThat(recording.bursts()).hasSize(5);
    }

    @Test
    void testSoundsEverythingForTwoSecondsButNeverHidesAThreat() {
        controls.test();
        assertThat(controls.state().soundsHorn()).isTrue();
        play(Alarm.OFF, 4);
        assertThat(recording.bursts()).hasSize(8).allMatch(burst -> burst.pitch() == 440);

        controls.test();
        alarm = new Alarm(AlarmLevel.IMMINENT, false, Speed.ZERO, null);
        assertThat(controls.state().testing()).isFalse();
        assertThat(controls.state().soundsHorn()).as("another vehicle's threat").isFalse();
    }

    @Test
    void radioIsKeyedBeforeEachToneAndReleasedAfterIt() {
        play(Alarm.ARMED, 11);

        assertThat(recording.bursts())
                .extracting(burst -> Math.round(burst.start() * 100))
                .containsExactly(15L, 1015L);
        assertThat(IntStream.range(0, 1100).filter(keyByFrame::get)).hasSize(80).contains(1, 40, 1001, 1040);
    }

    @Test
    void threatThatNeverEndsLeavesTheTalkGroupFreeFourFifthsOfTheTime() {
        play(IMMINENT, 60);

        assertThat(keyByFrame.subList(1, 1001)).containsOnly(true);
        assertThat(keyedSeconds(10.01, 14)).isZero();
        assertThat(keyedSeconds(10, 60)).isCloseTo(10, within(0.1));
    }

    @Test
    void lesserThreatCannotUseUpTheAirtimeOfLevelFour() {
        play(alarm(AlarmLevel.VIOLATING, 10, 2), 30);
        play(IMMINENT, 5);

        assertThat(keyedSeconds(30.01, 35)).isCloseTo(5, within(0.02));
    }

    @Test
    void speakerThatFailsIsReportedReleasesTheKeyAndIsTriedAgain() {
        play(IMMINENT, 1);

        unplugged = true;
        announcer.beat();
        stalled = Duration.ofSeconds(1);
        assertThat(announcer.wantsKey()).isFalse();
        assertThat(condition.problem()).contains("Its sound does not work: it is unplugged");

        unplugged = false;
        announcer.beat();
        assertThat(announcer.wantsKey()).isTrue();
        assertThat(condition.problem()).isEmpty();
    }

    private void play(Alarm next, double seconds) {
        alarm = next;
        for (double end = recording.seconds() + seconds - 0.001; recording.seconds() < end; ) {
            announcer.beat();
        }
    }

    private boolean isKeyed() {
        return announcer.wantsKey();
    }

    private double keyedSeconds(double from, double to) {
        return IntStream.range((int) Math.round(from * 100), (int) Math.round(to * 100))
                        .filter(keyByFrame::get)
                        .count()
                / 100.0;
    }

    private static Alarm alarm(AlarmLevel level, int excessMph, int seconds) {
        return new Alarm(level, true, Speed.mph(excessMph), Duration.ofSeconds(seconds));
    }

    /** Notes the key beside the sound. */
    private final class Wire implements Speaker {
        private final BooleanSupplier key;

        Wire(BooleanSupplier key) {
            this.key = key;
        }

        @Override
        public void play(short[] samples) throws IOException {
            if (unplugged) {
                throw new IOException("it is unplugged");
            }
            keyByFrame.add(key.getAsBoolean());
            recording.play(samples);
        }

        @Override
        public void close() {}
    }
}

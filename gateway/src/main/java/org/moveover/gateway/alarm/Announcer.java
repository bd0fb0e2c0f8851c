package org.moveover.gateway.alarm;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.moveover.platform.sound.Speaker;
import org.moveover.safety.Alarm;
import org.moveover.safety.AlarmLevel;

/** Plays the alarm, and says when the radio is to be keyed. One thread calls {@link #beat}, and then {@link #signOff}. */
public final class Announcer {
    /** Each beat plays this many frames, which is longer than the time between beats: the speaker sets the pace. */
    private static final int FRAMES_PER_BEAT = 5;

    /** The key drops by itself if the sound stalls. */
    private static final Duration KEY_LIFE = Duration.ofMillis(250);

    private final Controls controls;
    private final Speaker speaker;
    private final Condition condition;
    private final InstantSource clock;
    private final Voice voice;
    private volatile Instant keyedUntil = Instant.MIN;

    /** The lead is how long a radio must be keyed before it transmits. */
    public Announcer(Controls controls, Speaker speaker, Duration lead, Condition condition, InstantSource clock) {
        this.controls = controls;
        this.speaker = speaker;
        this.condition = condition;
        this.clock = clock;
        this.voice = new Voice(lead);
    }

    public void beat() {
        for (int i = 0; i < FRAMES_PER_BEAT; i++) {
            Controls.State state = controls.state();
            if (!play(state.real().level(), state.audible())) {
                return;
            }
        }
    }

    /** If the crew was protected, tells it that it no longer is. Returns when that has been played. */
    public void signOff() {
        boolean playing = condition.problem().isEmpty();
        while (playing) {
            playing = play(AlarmLevel.OFF, Alarm.OFF) && !voice.isSilent();
        }
        keyedUntil = Instant.MIN;
    }

    public boolean wantsKey() {
        return clock.instant().isBefore(keyedUntil);
    }

    private boolean play(AlarmLevel real, Alarm audible) {
        return condition.attempt(() -> {
            Voice.Frame frame = voice.next(real, audible);
            speaker.play(frame.samples());
            keyedUntil = frame.keyed() ? clock.instant().plus(KEY_LIFE) : Instant.MIN;
        });
    }
}

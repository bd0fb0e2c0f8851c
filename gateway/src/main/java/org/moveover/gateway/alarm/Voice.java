package org.moveover.gateway.alarm;

import static org.moveover.gateway.alarm.Tone.samples;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.moveover.safety.Alarm;
import org.moveover.safety.AlarmLevel;

/** Turns the alarm into sound, a frame at a time. Its only clock is the count of samples. Not thread-safe. */
final class Voice {
    static final Duration FRAME = Duration.ofMillis(10);

    /** The key is held past a tone for what is still in the sound device, and across the gaps of level 4. */
    private static final long TAIL = samples(Duration.ofMillis(150));

    /** Three falling notes, like no level of the alarm: protection has ended. */
    private static final double[] FAREWELL_HERTZ = {660, 495, 330};

    private static final long NOTE = samples(Duration.ofMillis(300));
    private static final double FAREWELL_VOLUME = 0.7;

    /** What to play next, and whether the radio is keyed meanwhile. */
    @SuppressWarnings("ArrayRecordComponent") // Passed on, and never compared.
    record Frame(short[] samples, boolean keyed) {}

    private final Airtime airtime = new Airtime();
    private final List<Tone> tones = new ArrayList<>();
    private final long lead;
    private AlarmLevel level = AlarmLevel.OFF;
    private AlarmLevel sounded = AlarmLevel.OFF;
    private long now;
    private long lastStart;
    private boolean urgent;
    private boolean keyed;

    /** The lead is how long a radio must be keyed before it transmits. */
    Voice(Duration lead) {
        this.lead = samples(lead);
    }

    /** The real level tells when protection ends, which neither a hush nor a test may hide or fake. */
    Frame next(AlarmLevel real, Alarm audible) {
        if (real == AlarmLevel.OFF && level != AlarmLevel.OFF) {
            sayFarewell();
        }
        level = real;
        Cadence.of(audible).ifPresentOrElse(cadence -> keep(cadence, audible.level()), () -> sounded = AlarmLevel.OFF);
        tones.removeIf(tone -> tone.end() + TAIL <= now);
        keyed = airtime.grant(!tones.isEmpty(), urgent, FRAME);
        return new Frame(render(), keyed);
    }

    boolean isSilent() {
        return tones.isEmpty();
    }

    private void keep(Cadence cadence, AlarmLevel audible) {
        boolean graver = audible.number() > sounded.number() && audible.number() >= AlarmLevel.VIOLATING.number();
        if (graver) {
            tones.clear();
        } else if (sounded == AlarmLevel.OFF && !isSilent()) {
            return;
        }
        long due = graver || sounded == AlarmLevel.OFF ? now : lastStart + samples(cadence.period());
        sounded = audible;
        // Level 4 waits for no radio: its second burst is a quarter of a second away.
        long notice = audible == AlarmLevel.IMMINENT ? 0 : lead;
        if (now + samples(FRAME) + notice <= due) {
            return;
        }
        lastStart = Math.max(due, now + (keyed ? 0 : notice));
        urgent = audible == AlarmLevel.IMMINENT;
        tones.add(new Tone(lastStart, samples(cadence.length()), cadence.hertz(), cadence.volume()));
    }

    private void sayFarewell() {
        tones.clear();
        sounded = AlarmLevel.OFF;
        urgent = true;
        for (int i = 0; i < FAREWELL_HERTZ.length; i++) {
            tones.add(new Tone(now + lead + i * NOTE, NOTE, FAREWELL_HERTZ[i], FAREWELL_VOLUME));
        }
    }

    private short[] render() {
        var frame = new short[(int) samples(FRAME)];
        for (int i = 0; i < frame.length; i++, now++) {
            double value = 0;
            for (Tone tone : tones) {
                value += tone.at(now);
            }
            frame[i] = (short) (Math.clamp(value, -1, 1) * Short.MAX_VALUE);
        }
        return frame;
    }
}

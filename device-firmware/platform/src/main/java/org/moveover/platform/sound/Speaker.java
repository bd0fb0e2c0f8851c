package org.moveover.platform.sound;

import java.io.IOException;

/** Plays one channel of 16-bit samples. */
public interface Speaker extends AutoCloseable {
    int SAMPLES_PER_SECOND = 48_000;

    /** The sound device whose name holds that text, or the system's own for {@code default}. It opens when first used. */
    static Speaker named(String name) {
        return new SoundCard(name);
    }

    /** Blocks while the device is busy, which paces the caller. After a failure, the next call tries afresh. */
    void play(short[] samples) throws IOException;

    @Override
    void close();
}

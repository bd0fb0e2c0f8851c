package org.moveover.platform.sound;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** A device of Java Sound. */
final class SoundCard implements Speaker {
    private static final AudioFormat FORMAT = new AudioFormat(SAMPLES_PER_SECOND, Short.SIZE, 1, true, false);

    /** 80 ms: enough to ride out a pause of the collector, and all the delay that an alarm suffers here. */
    private static final int BUFFER_BYTES = SAMPLES_PER_SECOND * Short.BYTES * 80 / 1000;

    private final String name;
    private volatile @Nullable SourceDataLine line;

    SoundCard(String name) {
        this.name = name;
    }

    @Override
    public void play(short[] samples) throws IOException {
        SourceDataLine open = line;
        if (open == null) {
            open = open();
            line = open;
        }
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        if (open.write(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
            close();
            throw new IOException("the sound device " + name + " has stopped playing");
        }
    }

    @Override
    public void close() {
        SourceDataLine open = line;
        line = null;
        if (open != null) {
            open.close();
        }
    }

    private SourceDataLine open() throws IOException {
        try {
            SourceDataLine found = AudioSystem.getSourceDataLine(FORMAT, mixer());
            found.open(FORMAT, BUFFER_BYTES);
            found.start();
            return found;
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw new IOException("the sound device " + name + " cannot be opened: " + e.getMessage(), e);
        }
    }

    private Mixer.@Nullable Info mixer() throws IOException {
        List<Mixer.Info> players = Arrays.stream(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)))
                .toList();
        if (name.equals("default") && !players.isEmpty()) {
            return null;
        }
        return players.stream()
                .filter(info -> info.getName().contains(name))
                .findFirst()
                .orElseThrow(() -> new IOException("there is no sound device " + name + "; this machine has "
                        + (players.isEmpty()
                                ? "none"
                                : players.stream().map(Mixer.Info::getName).toList())));
    }
}

package org.moveover.gateway.alarm;

import static org.moveover.platform.sound.Speaker.SAMPLES_PER_SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moveover.platform.sound.Speaker;

/** A speaker that keeps what it is given, and finds the tones in it knowing nothing of how they were made. */
final class Recording implements Speaker {
    private static final int QUIET_SAMPLES = SAMPLES_PER_SECOND / 1000;

    private short[] samples = new short[SAMPLES_PER_SECOND];
    private int count;

    /** Seconds, hertz, and the peak from 0 to 1. */
    record Burst(double start, double length, double pitch, double peak) {}

    @Override
    public void play(short[] more) {
        if (count + more.length > samples.length) {
            samples = Arrays.copyOf(samples, 2 * samples.length);
        }
        System.arraycopy(more, 0, samples, count, more.length);
        count += more.length;
    }

    @Override
    public void close() {}

    double seconds() {
        return seconds(count);
    }

    List<Burst> bursts() {
        var bursts = new ArrayList<Burst>();
        for (int at = 0, first = -1, last = 0; at <= count + QUIET_SAMPLES; at++) {
            if (at < count && samples[at] != 0) {
                first = first < 0 ? at : first;
                last = at;
            } else if (first >= 0 && at - last > QUIET_SAMPLES) {
                int peak = IntStream.rangeClosed(first, last)
                        .map(i -> Math.abs(samples[i]))
                        .max()
                        .orElseThrow();
                bursts.add(new Burst(
                        seconds(first), seconds(last - first), pitch(first, last), (double) peak / Short.MAX_VALUE));
                first = -1;
            }
        }
        return bursts;
    }

    /** The strongest frequency from 150 to 1000 Hz in steps of 5, by Goertzel's algorithm. */
    private double pitch(int first, int last) {
        double best = 0;
        double strongest = 0;
        for (int hertz = 150; hertz <= 1000; hertz += 5) {
            double coefficient = 2 * Math.cos(2 * Math.PI * hertz / SAMPLES_PER_SECOND);
            double previous = 0;
            double before = 0;
            for (int i = first; i <= last; i++) {
                double next = samples[i] + coefficient * previous - before;
                before = previous;
                previous = next;
            }
            double power = previous * previous + before * before - coefficient * previous * before;
            if (power > strongest) {
                strongest = power;
                best = hertz;
            }
        }
        return best;
    }

    private static double seconds(int samples) {
        return (double) samples / SAMPLES_PER_SECOND;
    }
}

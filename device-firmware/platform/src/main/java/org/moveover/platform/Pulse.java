package org.moveover.platform;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Runs a task at a steady rate on a thread of its own. A beat that fails is logged, and the next one still comes. */
public final class Pulse implements AutoCloseable {
    private static final Duration LONGEST_BEAT = Duration.ofSeconds(5);

    private final Complaints failures;
    private final long periodNanos;
    private final Runnable task;
    private final Thread thread;
    private volatile boolean wanted;
    private volatile boolean closed;

    /** The first beat comes with {@link #start}. */
    public Pulse(String name, Duration period, Runnable task) {
        this.failures = new Complaints(System.getLogger(Pulse.class.getName() + "." + name), Level.ERROR);
        this.periodNanos = NANOSECONDS.convert(period);
        this.task = task;
        this.thread = Thread.ofPlatform().name(name).daemon().unstarted(this::run);
    }

    public void start() {
        thread.start();
    }

    /** Asks for an extra beat at once, and does not wait for it. */
    public void beatNow() {
        wanted = true;
        LockSupport.unpark(thread);
    }

    /** Lets the current beat finish. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(LONGEST_BEAT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        for (long due = System.nanoTime(); !closed; ) {
            long late = System.nanoTime() - due;
            if (late >= 0) {
                // Beats that were missed are not made up in a burst.
                due += (late / periodNanos + 1) * periodNanos;
                beat();
            } else if (wanted) {
                beat();
            } else {
                LockSupport.parkNanos(-late);
            }
        }
    }

    private void beat() {
        wanted = false;
        try {
            task.run();
        } catch (RuntimeException e) {
            failures.add(thread.getName() + " failed", e);
        }
    }
}

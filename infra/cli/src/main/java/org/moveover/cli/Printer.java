package org.moveover.cli;

import java.io.PrintWriter;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Prints from a thread of its own, so that a full pipe or a stalled disk costs old lines and never holds up an alarm. */
final class Printer implements AutoCloseable {
    static final int MAX_WAITING = 1000;

    private final PrintWriter out;
    private final ThreadPoolExecutor thread = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_WAITING),
            Thread.ofPlatform().name("printer").daemon().factory(),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    Printer(PrintWriter out) {
        this.out = out;
        thread.prestartCoreThread();
    }

    /** The same for this process's log. */
    static Printer forLog(PrintWriter err) {
        var printer = new Printer(err);
        Logger root = Logger.getLogger("");
        for (Handler direct : root.getHandlers()) {
            root.removeHandler(direct);
        }
        var format = new SimpleFormatter();
        root.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                printer.println(format.format(entry).stripTrailing());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
        return printer;
    }

    void println(String line) {
        thread.execute(() -> out.println(line));
    }

    /** Gives the last lines a second. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

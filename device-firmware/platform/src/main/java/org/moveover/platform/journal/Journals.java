package org.moveover.platform.journal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.Complaints;
import org.moveover.platform.Pulse;

/** A folder of journals, bounded in number, size and age. They are put into words and written on a thread of its own. */
public final class Journals implements AutoCloseable {
    static final int MAX_FILES = 500;
    static final Duration LIFE = Duration.ofDays(30);
    private static final long MAX_BYTES = 50_000_000;
    private static final int MAX_WAITING = 64;
    private static final Duration PRUNING = Duration.ofMinutes(10);
    private static final String SUFFIX = ".journal";
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z-'").withZone(ZoneOffset.UTC);

    private record Draft(Instant time, Supplier<Journal> journal) {}

    private final Complaints complaints = new Complaints(System.getLogger(Journals.class.getName()), Level.WARNING);
    private final BlockingQueue<Draft> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Pulse pulse = new Pulse("journals", PRUNING, this::flush);
    private final Path folder;
    private volatile @Nullable String problem;

    private Journals(Path folder) {
        this.folder = folder;
    }

    /** The folder is made when the first journal is written. */
    public static Journals open(Path folder) {
        var journals = new Journals(folder);
        journals.pulse.start();
        return journals;
    }

    /** Never waits: a journal for which a slow disk has left no room is lost. */
    public void add(Instant time, Supplier<Journal> journal) {
        if (!waiting.offer(new Draft(time, journal))) {
            problem = "It has lost journals: the disk of " + folder + " does not keep up";
        }
        pulse.beatNow();
    }

    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    @Override
    public void close() {
        pulse.close();
        flush();
    }

    private void flush() {
        try {
            for (Draft draft = waiting.poll(); draft != null; draft = waiting.poll()) {
                write(draft);
                problem = null;
            }
            if (Files.isDirectory(folder)) {
                prune();
            }
        } catch (IOException e) {
            String cause = "It cannot keep journals in " + folder + ": " + e;
            problem = cause;
            complaints.add(cause);
        }
    }

    /** A temporary file's name is unique, and only its owner may read it. */
    private void write(Draft draft) throws IOException {
        String text = draft.journal.get().text();
        Files.writeString(Files.createTempFile(Files.createDirectories(folder), NAME.format(draft.time), SUFFIX), text);
    }

    private void prune() throws IOException {
        record Kept(Path file, Instant written, long bytes) {}
        var kept = new ArrayList<Kept>();
        try (var files = Files.newDirectoryStream(folder, "[0-9]*T*Z-*" + SUFFIX)) {
            for (Path file : files) {
                kept.add(new Kept(file, Files.getLastModifiedTime(file).toInstant(), Files.size(file)));
            }
        }
        kept.sort(Comparator.comparing(Kept::written).reversed());
        Instant oldest = Instant.now().minus(LIFE);
        long bytes = 0;
        for (int i = 0; i < kept.size(); i++) {
            bytes += kept.get(i).bytes;
            if (i >= MAX_FILES || bytes > MAX_BYTES || kept.get(i).written.isBefore(oldest)) {
                Files.deleteIfExists(kept.get(i).file);
            }
        }
    }
}

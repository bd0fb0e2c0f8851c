package org.moveover.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.BadInputException;
import org.moveover.zone.link.DesiredState;

/** The last desired state, on disk. It is named for the device: versions of another enrolment mean nothing to this one. */
final class StateFile {
    private static final System.Logger LOG = System.getLogger(StateFile.class.getName());

    private final AtomicReference<byte @Nullable []> unsaved = new AtomicReference<>();
    private final Path folder;
    private final Path file;
    private volatile @Nullable String problem;

    StateFile(Path folder, String deviceId) {
        this.folder = folder;
        this.file = folder.resolve("desired-" + URLEncoder.encode(deviceId, UTF_8) + ".json");
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use " + folder + " as the state folder: " + e, e);
        }
    }

    /** A file that cannot be read must not keep a gateway from starting. */
    DesiredState load() {
        try {
            return Files.exists(file) ? DesiredState.parse(Files.readAllBytes(file)) : DesiredState.NOTHING;
        } catch (IOException | BadInputException e) {
            fail("Its stored zones in " + file + " cannot be read: " + e.getMessage());
            return DesiredState.NOTHING;
        }
    }

    /** Only notes the payload, which replaces any that {@link #flush} has not come to. */
    void keep(byte[] payload) {
        unsaved.set(payload);
    }

    /** After a loss of power the file is the old state or the new, never a part of one. */
    void flush() {
        byte[] payload = unsaved.get();
        if (payload == null) {
            return;
        }
        try {
            Path draft = file.resolveSibling(file.getFileName() + ".new");
            Files.write(draft, payload, CREATE, TRUNCATE_EXISTING, WRITE, SYNC);
            Files.move(draft, file, ATOMIC_MOVE);
            syncFolder();
            unsaved.compareAndSet(payload, null);
            problem = null;
        } catch (IOException e) {
            fail("It cannot store its zones, and would lose them at a restart: " + e);
        }
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    private void syncFolder() {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "This system does not sync folders", e);
        }
    }

    private void fail(String cause) {
        if (!cause.equals(problem)) {
            LOG.log(Level.WARNING, cause);
        }
        problem = cause;
    }
}

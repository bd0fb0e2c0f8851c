package org.moveover.portal.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import org.moveover.zone.BadInputException;
import org.springframework.util.FileSystemUtils;

/** The one folder that holds all of a portal's data. One portal at a time has it open. */
public final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    public static DataFolder open(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        if (root.toString().contains(";")) {
            throw unusable(root, "the database cannot open a path with a semicolon");
        }
        try {
            Files.createDirectories(root, ownerOnly());
            FileChannel lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw unusable(root, "another portal is using it");
            }
            var data = new DataFolder(root, lock);
            FileSystemUtils.deleteRecursively(data.scratch());
            Files.createDirectories(data.scratch());
            return data;
        } catch (FileAlreadyExistsException e) {
            throw unusable(root, "it is a file");
        } catch (IOException e) {
            throw unusable(root, "it cannot be written (" + e.getMessage() + ")");
        }
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** For uploads and downloads. It is emptied at each start. */
    public Path scratch() {
        return root.resolve("tmp");
    }

    /** Without {@code WRITE_DELAY=0}, H2 acknowledges commits that a crash then loses. */
    public String databaseUrl() {
        return "jdbc:h2:file:" + root.resolve("portal") + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000";
    }

    /** Writes a file, whole or not at all, that only its owner can read. */
    public void writeSecret(String name, String text) {
        try {
            Path draft = Files.writeString(Files.createTempFile(scratch(), name, null), text);
            Files.move(draft, root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + root.resolve(name) + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FileAttribute<?>[] ownerOnly() {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                }
                : new FileAttribute<?>[0];
    }

    private static BadInputException unusable(Path root, String cause) {
        return new BadInputException("cannot use " + root + " as the data folder: " + cause);
    }
}

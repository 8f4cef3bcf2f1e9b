package org.firedamp.launcher.platform;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.firedamp.db.Secrets;
import org.firedamp.db.SetupException;
import org.firedamp.launcher.client.RunningPlatform;

/** The data folder, held by this process alone. The system drops the lock if the process dies. */
final class DataFolder implements AutoCloseable {
    private static final String LAYOUT_VERSION = "1";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder open(Path given) {
        Path path = given.toAbsolutePath().normalize();
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
            FileChannel lock = FileChannel.open(
                    path.resolve(RunningPlatform.LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new SetupException("the data folder " + path
                        + " is in use by another Firedamp; stop it, or choose another with --data");
            }
            Files.deleteIfExists(path.resolve(RunningPlatform.ADDRESS_FILE));
            String layout = Secrets.readOrCreate(path.resolve("layout-version"), () -> LAYOUT_VERSION);
            if (!layout.equals(LAYOUT_VERSION)) {
                throw new SetupException("the data folder " + path + " has layout " + layout
                        + ", from a later Firedamp; upgrade this one");
            }
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new SetupException("cannot write to the data folder " + path + "; choose another with --data", e);
        }
    }

    Path path() {
        return path;
    }

    Path log() {
        return path.resolve("firedamp.log");
    }

    /** Tells the command line where the platform listens, and so where this folder's key may be sent. */
    void announce(String address) {
        Secrets.readOrCreate(path.resolve(RunningPlatform.ADDRESS_FILE), () -> address);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path.resolve(RunningPlatform.ADDRESS_FILE));
        lock.close();
    }
}

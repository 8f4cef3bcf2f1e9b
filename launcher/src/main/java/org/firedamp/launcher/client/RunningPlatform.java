package org.firedamp.launcher.client;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A platform that serves from a data folder on this machine, as that folder tells of it. */
public record RunningPlatform(Path folder, String address) {
    public static final String ADDRESS_FILE = "address";
    public static final String LOCK_FILE = "lock";
    public static final String ADMIN_KEY_FILE = "admin-key";

    /** Empty once the platform has stopped or died, since any program may have its port by then. */
    public static Optional<RunningPlatform> in(Path folder) {
        try {
            String address = Files.readString(folder.resolve(ADDRESS_FILE)).strip();
            return !address.isEmpty() && isLocked(folder)
                    ? Optional.of(new RunningPlatform(folder, address))
                    : Optional.empty();
        } catch (IOException noneOrAnothers) {
            return Optional.empty();
        }
    }

    public boolean listensAt(String url) {
        return address.equals(url.replaceFirst("^http://localhost:", "http://127.0.0.1:"));
    }

    /** Empty where the platform was given its first key in the environment. */
    public Optional<Path> adminKeyFile() {
        return Optional.of(folder.resolve(ADMIN_KEY_FILE)).filter(Files::exists);
    }

    private static boolean isLocked(Path folder) throws IOException {
        try (FileChannel lock = FileChannel.open(folder.resolve(LOCK_FILE))) {
            return lock.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return true;
        }
    }
}

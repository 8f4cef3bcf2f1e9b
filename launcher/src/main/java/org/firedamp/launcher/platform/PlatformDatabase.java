package org.firedamp.launcher.platform;

import java.nio.file.Path;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.SetupException;

/**
 * The database that {@code serve} would use, without the services. A private one that had to be started runs until
 * this process ends.
 *
 * @param place where it is, in words for the user
 */
public record PlatformDatabase(DatabaseLogin admin, String place) {

    /** The platform may be running. */
    public static PlatformDatabase toRead(Path data, Settings settings) {
        if (settings.database().isEmpty()) {
            if (!LocalDatabase.existsIn(data)) {
                throw new SetupException("the folder " + data.toAbsolutePath().normalize()
                        + " holds no database; name the data folder with --data, or set FIREDAMP_DB_URL");
            }
            DatabaseLogin running = LocalDatabase.runningIn(data).orElse(null);
            if (running != null) {
                return inFolder(running, data);
            }
        }
        return toWrite(data, settings);
    }

    /** A data folder is made if there is none, and is refused while a platform runs on it. */
    public static PlatformDatabase toWrite(Path data, Settings settings) {
        return settings.database()
                .map(admin -> new PlatformDatabase(
                        admin, "the database " + admin.url().replaceAll("^jdbc:postgresql://|\\?.*", "")))
                .orElseGet(() -> {
                    StopInReverse parts = new StopInReverse();
                    Path folder = parts.start(() -> DataFolder.open(data)).path();
                    return inFolder(
                            parts.start(() -> LocalDatabase.start(folder)).admin(), folder);
                });
    }

    private static PlatformDatabase inFolder(DatabaseLogin admin, Path data) {
        return new PlatformDatabase(
                admin, "the data folder " + data.toAbsolutePath().normalize());
    }
}

package org.firedamp.launcher;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.firedamp.launcher.backup.Backup;
import org.firedamp.launcher.backup.Manifest;
import org.firedamp.launcher.platform.PlatformDatabase;
import org.firedamp.launcher.platform.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = {
            "Write everything that the platform holds to one file.",
            "The platform may be running. Reads the database in FIREDAMP_DB_URL as its administrator, or else that of"
                    + " the data folder."
        },
        footer = {"", "Example:", "  firedamp backup --data /srv/firedamp firedamp-2027-01-31.zip"})
final class BackupCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "A new file. It is a zip.")
    Path file = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() {
        Backup.requireNew(file);
        PlatformDatabase database = PlatformDatabase.toRead(data.orDefault("data"), new Settings(System.getenv()));
        Manifest written = Backup.write(database.admin(), file);
        System.out.println("Wrote " + file + ": " + written.rows() + " rows of " + database.place() + " at "
                + written.createdAt());
        return 0;
    }
}

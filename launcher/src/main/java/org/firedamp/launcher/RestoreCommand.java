package org.firedamp.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.firedamp.launcher.backup.Backup;
import org.firedamp.launcher.backup.BackupFile;
import org.firedamp.launcher.backup.Manifest;
import org.firedamp.launcher.backup.Restore;
import org.firedamp.launcher.platform.PlatformDatabase;
import org.firedamp.launcher.platform.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = {
            "Load a backup, whole or not at all.",
            "Stop the platform first. Writes to the database in FIREDAMP_DB_URL as its administrator, or else to the"
                    + " data folder."
        },
        footer = {"", "Example:", "  firedamp restore --data /srv/firedamp firedamp-2027-01-31.zip"})
final class RestoreCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "A backup by this or an earlier version.")
    Path file = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--replace-after-saving",
            paramLabel = "FILE",
            description = "Replace what the database holds, after a backup of it to this new file.")
    @Nullable
    Path saveReplacedTo;

    @Option(names = "--check", description = "Only check that the backup is whole and suits this version.")
    boolean check;

    @Override
    public Integer call() throws IOException {
        if (saveReplacedTo != null) {
            Backup.requireNew(saveReplacedTo);
        }
        try (BackupFile backup = BackupFile.open(file)) {
            Manifest manifest = backup.manifest();
            String content =
                    manifest.rows() + " rows from " + manifest.createdAt() + ", by Firedamp " + manifest.release();
            if (check) {
                System.out.println(file + " is whole: " + content);
                return 0;
            }
            Settings settings = new Settings(System.getenv());
            PlatformDatabase database = PlatformDatabase.toWrite(data.orDefault("data"), settings);
            if (Restore.run(backup, database.admin(), saveReplacedTo)) {
                System.out.println("What was there before is saved in " + saveReplacedTo);
            }
            System.out.println("Restored " + content + ", to " + database.place());
            System.out.println(
                    settings.database().isEmpty()
                            ? "Next: firedamp serve, on the same folder"
                            : "Next: firedamp serve, or firedamp provision and then the separate services");
        }
        return 0;
    }
}

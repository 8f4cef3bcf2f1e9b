package org.firedamp.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.zip.CRC32;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;

/** This version's migrations. A restore runs these, and never SQL from the backup. */
final class MigrationScripts {

    private MigrationScripts() {}

    static Optional<String> find(ServiceSchema service, String script) {
        try (InputStream in = ServiceSchema.class.getResourceAsStream("/db/migration/" + service.id() + "/" + script)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void requireKnown(Manifest backup) {
        for (Manifest.Schema schema : backup.schemas()) {
            for (Manifest.Migration migration : schema.migrations()) {
                String name = schema.service().id() + "/" + migration.script();
                String sql = find(schema.service(), migration.script())
                        .orElseThrow(() -> new SetupException("the backup is from a later Firedamp (" + backup.release()
                                + ", with the migration " + name + "); restore it with that version or a newer one"));
                if (flywayChecksum(sql) != migration.checksum()) {
                    throw new SetupException("the migration " + name + " was different in Firedamp " + backup.release()
                            + ", which made the backup; restore it with that build");
                }
            }
        }
    }

    private static int flywayChecksum(String sql) {
        CRC32 checksum = new CRC32();
        sql.lines().forEach(line -> checksum.update(line.getBytes(UTF_8)));
        return (int) checksum.getValue();
    }
}

package org.firedamp.launcher.backup;

import java.time.Instant;
import java.util.List;
import org.firedamp.db.ServiceSchema;

/** What a backup holds. Its schemas are those that the listed migrations build. */
public record Manifest(int formatVersion, String release, Instant createdAt, List<Schema> schemas) {
    static final int FORMAT_VERSION = 1;

    public record Schema(
            ServiceSchema service, List<Migration> migrations, List<Table> tables, List<Sequence> sequences) {}

    /** In the order of application. The checksum is Flyway's. */
    public record Migration(String script, int checksum) {}

    public record Table(String name, List<String> columns, long rows) {}

    /** One that was never drawn from is left out. */
    public record Sequence(String name, long lastValue) {}

    public long rows() {
        return schemas.stream()
                .flatMap(schema -> schema.tables().stream())
                .mapToLong(Table::rows)
                .sum();
    }
}

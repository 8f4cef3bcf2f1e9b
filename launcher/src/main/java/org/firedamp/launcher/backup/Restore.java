package org.firedamp.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.Provisioner;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.dao.DataAccessException;

/** Builds the schemas as the backup's version had them, and fills them. One transaction: a failure changes nothing. */
public final class Restore {
    /** Flyway would make this table only on a connection of its own, outside the transaction. */
    private static final String CREATE_HISTORY = """
            create table flyway_schema_history (
                installed_rank integer not null constraint flyway_schema_history_pk primary key,
                version varchar(50),
                description varchar(200) not null,
                type varchar(20) not null,
                script varchar(1000) not null,
                checksum integer,
                installed_by varchar(100) not null,
                installed_on timestamp not null default now(),
                execution_time integer not null,
                success boolean not null
            );
            create index flyway_schema_history_s_idx on flyway_schema_history (success)""";

    private final BackupFile backup;
    private final Connection connection;
    private final Catalogue catalogue;

    private Restore(BackupFile backup, Connection connection) {
        this.backup = backup;
        this.connection = connection;
        catalogue = new Catalogue(connection);
    }

    /**
     * @param saveReplacedTo where to back up what the database holds now; without it, the database must be empty
     * @return whether anything was replaced
     */
    public static boolean run(BackupFile backup, DatabaseLogin admin, @Nullable Path saveReplacedTo) {
        try (Connection connection = admin.connect()) {
            Catalogue.begin(connection);
            Restore restore = new Restore(backup, connection);
            Provisioner.createRolesAndSchemas(connection);
            boolean replaced = restore.makeRoom(saveReplacedTo);
            for (Manifest.Schema schema : backup.manifest().schemas()) {
                restore.fill(schema);
            }
            connection.commit();
            return replaced;
        } catch (SQLException | IOException | DataAccessException e) {
            throw new SetupException("the restore failed, and changed nothing: " + Catalogue.reason(e), e);
        }
    }

    private boolean makeRoom(@Nullable Path saveReplacedTo) throws SQLException {
        List<String> tables = Arrays.stream(ServiceSchema.values())
                .flatMap(
                        service -> catalogue.tables(service).stream().map(table -> Catalogue.qualified(service, table)))
                .toList();
        if (tables.isEmpty()) {
            return false;
        }
        if (saveReplacedTo == null) {
            throw new SetupException("the database holds Firedamp's tables already; restore into an empty one, or add"
                    + " --replace-after-saving FILE");
        }
        requireServicesStopped();
        // Nothing can be written between the saving and the dropping.
        execute("lock table " + String.join(", ", tables));
        Backup.write(connection, saveReplacedTo);
        for (ServiceSchema service : ServiceSchema.values()) {
            execute("drop schema " + service.id() + " cascade");
        }
        Provisioner.createRolesAndSchemas(connection);
        return true;
    }

    private void requireServicesStopped() {
        List<String> connected = catalogue
                .sql()
                .sql("""
                        select distinct usename from pg_stat_activity
                        where datname = current_database() and usename in (:roles) order by 1""")
                .param(
                        "roles",
                        Arrays.stream(ServiceSchema.values())
                                .map(ServiceSchema::role)
                                .toList())
                .query((row, n) -> row.getString(1))
                .list();
        if (!connected.isEmpty()) {
            throw new SetupException("the database is in use by " + String.join(", ", connected)
                    + "; stop the services before a restore");
        }
    }

    private void fill(Manifest.Schema schema) throws SQLException, IOException {
        ServiceSchema service = schema.service();
        // As the service's role, so that owners and rights come out as the migrations first left them.
        execute("set local role " + service.role() + "; set local search_path = " + service.id() + ", public");
        execute(CREATE_HISTORY);
        for (Manifest.Migration migration : schema.migrations()) {
            // As one string, which the server splits: the driver would stumble over a function's "begin atomic".
            execute("do $restore$ begin execute $migration$"
                    + MigrationScripts.find(service, migration.script()).orElseThrow() + "$migration$; end $restore$");
        }
        execute("set constraints all immediate");
        List<Catalogue.ForeignKey> keys = catalogue.foreignKeys(service);
        for (Catalogue.ForeignKey key : keys) {
            execute("alter table " + key.tableName() + " drop constraint " + key.name());
        }
        for (Manifest.Table table : schema.tables()) {
            fill(service, table);
        }
        for (Catalogue.ForeignKey key : keys) {
            execute("alter table " + key.tableName() + " add constraint " + key.name() + " " + key.definition());
        }
        for (Manifest.Sequence sequence : schema.sequences()) {
            catalogue
                    .sql()
                    .sql("select setval(?::regclass, ?)")
                    .params(Catalogue.qualified(service, sequence.name()), sequence.lastValue())
                    .query()
                    .singleValue();
        }
    }

    private void fill(ServiceSchema service, Manifest.Table table) throws SQLException, IOException {
        String name = Catalogue.qualified(service, table.name());
        execute("alter table " + name + " disable trigger user");
        // Rows that a migration put there are in the backup too. Some tables allow no delete, so ask first.
        if (catalogue
                .sql()
                .sql("select exists (select from " + name + ")")
                .query(Boolean.class)
                .single()) {
            execute("delete from " + name);
        }
        try (InputStream rows = backup.entry(BackupFile.nameOf(service, table.name()))) {
            long copied = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + Catalogue.copied(service, table.name(), table.columns()) + " from stdin", rows);
            if (copied != table.rows()) {
                throw new IOException(name + " has " + copied + " rows in place of " + table.rows());
            }
        }
        execute("alter table " + name + " enable trigger user; analyze " + name);
    }

    private void execute(String statements) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.setEscapeProcessing(false);
            sql.execute(statements);
        }
    }
}

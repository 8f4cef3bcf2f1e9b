package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.firedamp.launcher.backup.Backup;
import org.firedamp.launcher.backup.BackupFile;
import org.firedamp.launcher.backup.Restore;
import org.firedamp.service.Migrations;
import org.firedamp.service.request.Sha256;
import org.firedamp.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** By content: what PostgreSQL itself says of every row, column, constraint and right, before and after. */
class BackupTest {
    @TempDir
    static Path folder;

    static TestDatabase original;
    static Path backup;

    @BeforeAll
    static void backUp() {
        original = migrated();
        sql(original.admin()).sql("""
                        insert into inventory.facility (id, name, search_name, position, simulated)
                        values ('mine', E'Pniówek\\t"simulated"\\n\\\\.\\r\\\\N', '', st_point(19.1, 0.1::float8 + 0.2::float8, 4326), true);
                        insert into flux.outbox (receiver, path, body, last_error)
                        select 'INVENTORY', '/' || n, sha512(int4send(n)) || '\\x000a5c2e'::bytea, nullif(repeat('x', n % 3), 'xx')
                        from generate_series(1, 5000) n;
                        delete from flux.outbox where id > 4990;
                        update inventory.region set name = 'Renamed';""").update();
        backup = folder.resolve("original.zip");
        Backup.write(original.admin(), backup);
    }

    static TestDatabase migrated() {
        TestDatabase database = TestDatabase.create();
        for (ServiceSchema service : ServiceSchema.values()) {
            Migrations.apply(service, database.login(service));
        }
        return database;
    }

    static JdbcClient sql(DatabaseLogin login) {
        return JdbcClient.create(new DriverManagerDataSource(login.url(), login.user(), login.password()));
    }

    static Map<String, List<String>> contentOf(DatabaseLogin admin) {
        String ours = " in ('gateway', 'ingest', 'flux', 'inventory')";
        Map<String, String> queries = new TreeMap<>(Map.of(
                "relations",
                "select relname, relkind, relowner, relacl from pg_class where relnamespace::regnamespace::text" + ours,
                "columns",
                "select table_name, column_name, udt_name, is_nullable, column_default, collation_name,"
                        + " character_maximum_length from information_schema.columns where table_schema" + ours,
                "constraints",
                "select conname, convalidated, pg_get_constraintdef(oid) from pg_constraint"
                        + " where connamespace::regnamespace::text" + ours,
                "indexes",
                "select indexdef from pg_indexes where schemaname" + ours,
                "sequences",
                "select sequencename, last_value from pg_sequences where schemaname" + ours));
        sql(admin)
                .sql("select schemaname || '.' || tablename from pg_tables where schemaname" + ours)
                .query(String.class)
                .list()
                .forEach(table -> queries.put(table, "table " + table));
        Map<String, List<String>> content = new TreeMap<>();
        try (var one = new SingleConnectionDataSource(admin.url(), admin.user(), admin.password(), true)) {
            queries.forEach((name, query) -> content.put(
                    name,
                    JdbcClient.create(one)
                            .sql("select r::text from (" + query + ") r order by 1")
                            .query(String.class)
                            .list()));
        }
        return content;
    }

    static void restore(Path file, DatabaseLogin admin, Path saveReplacedTo) throws IOException {
        try (BackupFile opened = BackupFile.open(file)) {
            Restore.run(opened, admin, saveReplacedTo);
        }
    }

    /** A copy with one entry changed and, if it is resealed, with that entry's hash to match. */
    static Path edited(String entry, UnaryOperator<String> edit, boolean reseal) throws IOException {
        Path copy = Files.copy(backup, Files.createTempDirectory(folder, "").resolve("edited.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            String before = Files.readString(zip.getPath(entry));
            String after = edit.apply(before);
            assertThat(after).isNotEqualTo(before);
            Files.writeString(zip.getPath(entry), after);
            if (reseal) {
                Path sums = zip.getPath("SHA256SUMS");
                Files.writeString(sums, Files.readString(sums).replace(Sha256.hex(before), Sha256.hex(after)));
            }
        }
        return copy;
    }

    static void assertRefused(Path file, String reason) {
        assertThatThrownBy(() -> BackupFile.open(file))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aRestoredDatabaseIsTheOriginalAndItsRolesWork() throws IOException {
        TestDatabase copy = TestDatabase.create();

        restore(backup, copy.admin(), null);

        Map<String, List<String>> content = contentOf(copy.admin());
        assertThat(content).isEqualTo(contentOf(original.admin()));
        assertThat(content.get("flux.outbox")).hasSize(4990);
        for (ServiceSchema service : ServiceSchema.values()) {
            assertThat(Migrations.apply(service, copy.login(service))).isZero();
        }
        JdbcClient flux = sql(copy.login(ServiceSchema.FLUX));
        assertThat(flux.sql("insert into outbox (receiver, path, body) values ('INVENTORY', '/', '') returning id")
                        .query(Long.class)
                        .single())
                .isEqualTo(5001);
        assertThatThrownBy(() -> flux.sql("table inventory.facility").query().listOfRows())
                .rootCause()
                .hasMessageContaining("permission denied");
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void anAdministratorWhoIsNoSuperuserCanRestoreAndBackUp() throws IOException {
        DatabaseLogin superuser = TestDatabase.create().admin();
        sql(superuser)
                .sql("""
                        create role manager login createrole password 'only-for-this-test';
                        drop schema gateway, ingest, flux, inventory;
                        alter database %s owner to manager""".formatted(superuser.url().replaceAll(".*/|\\?.*", "")))
                .update();
        DatabaseLogin manager = new DatabaseLogin(superuser.url(), "manager", "only-for-this-test");

        restore(backup, manager, null);

        assertThat(contentOf(superuser)).isEqualTo(contentOf(original.admin()));
        assertThat(Backup.write(manager, folder.resolve("managed.zip")).rows()).isGreaterThan(4990);
    }

    @Test
    void aWriteDuringTheBackupIsLeftOutWhole() throws IOException, SQLException {
        TestDatabase busy = migrated();
        Path file = folder.resolve("busy.zip");
        try (Connection writer = busy.admin().connect();
                Statement write = writer.createStatement()) {
            writer.setAutoCommit(false);
            // The lock stops the backup after it has begun, until the write is committed.
            write.execute("""
                    lock table inventory.region;
                    update inventory.region set name = 'Too late';
                    insert into flux.outbox (receiver, path, body) values ('INVENTORY', '/too-late', '')""");
            CompletableFuture<?> running = CompletableFuture.runAsync(() -> Backup.write(busy.admin(), file));
            await().atMost(Launched.PATIENCE)
                    .until(() -> sql(busy.admin())
                            .sql("select exists (select from pg_locks where not granted)")
                            .query(Boolean.class)
                            .single());
            assertThat(file).doesNotExist();
            writer.commit();
            running.join();
        }
        TestDatabase copy = TestDatabase.create();
        restore(file, copy.admin(), null);

        assertThat(contentOf(copy.admin()).toString())
                .contains("Upper Silesian")
                .doesNotContain("Too late", "/too-late");
    }

    @Test
    void dataIsReplacedOnlyOnRequestWhenUnusedAndAfterItIsSaved() throws IOException, SQLException {
        TestDatabase used = migrated();
        Map<String, List<String>> before = contentOf(used.admin());
        Path saved = folder.resolve("saved.zip");

        assertThatThrownBy(() -> restore(backup, used.admin(), null)).hasMessageContaining("--replace-after-saving");
        Connection service = used.login(ServiceSchema.FLUX).connect();
        assertThatThrownBy(() -> restore(backup, used.admin(), saved)).hasMessageContaining("firedamp_flux");
        service.close();
        awaitNoService(used);
        Path unusable = edited("inventory/region.tsv", rows -> rows + rows, true);
        assertThatThrownBy(() -> restore(unusable, used.admin(), folder.resolve("saved-in-vain.zip")))
                .hasMessageContainingAll("changed nothing", "duplicate key");
        assertThat(contentOf(used.admin())).isEqualTo(before);

        restore(backup, used.admin(), saved);
        assertThat(contentOf(used.admin())).isEqualTo(contentOf(original.admin()));
        restore(saved, used.admin(), folder.resolve("saved-again.zip"));
        assertThat(contentOf(used.admin())).isEqualTo(before);
    }

    static void awaitNoService(TestDatabase database) {
        await().atMost(Launched.PATIENCE)
                .until(() -> sql(database.admin()).sql("""
                        select not exists (select from pg_stat_activity
                            where datname = current_database() and usename <> current_user)""").query(Boolean.class).single());
    }

    @Test
    void aDamagedBackupIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(backup);
        assertRefused(Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length - 100)), "damaged");
        bytes[bytes.length / 2] ^= 1;
        assertRefused(Files.write(folder.resolve("flipped.zip"), bytes), "damaged");
        assertRefused(Files.write(folder.resolve("other.zip"), "a,b\n".getBytes(UTF_8)), "no Firedamp backup");
        assertRefused(
                edited("inventory/facility.tsv", rows -> rows.replace("mine", "mime"), false),
                "inventory/facility.tsv does not match its hash");
        assertRefused(edited("manifest.json", json -> json.replace("5000", "50"), false), "manifest.json");
        assertRefused(
                edited("SHA256SUMS", sums -> sums.replaceFirst(".*flux/outbox.tsv\n", ""), false),
                "no hash of flux/outbox.tsv");
        assertRefused(folder.resolve("absent.zip"), "cannot read");
    }

    @Test
    void aBackupOfALaterOrAnotherVersionIsRefused() throws IOException {
        assertRefused(
                edited("manifest.json", json -> json.replace("\"formatVersion\" : 1", "\"formatVersion\" : 2"), true),
                "later Firedamp");
        assertRefused(
                edited("manifest.json", json -> json.replace("V2__jobs", "V999__later"), true), "flux/V999__later.sql");
        assertRefused(
                edited("manifest.json", json -> json.replaceFirst("\"checksum\" : -?\\d+", "\"checksum\" : 1"), true),
                "gateway/V1__keys.sql was different");
    }

    @Test
    void aDatabaseOfALaterVersionIsNotOpened() {
        TestDatabase later = migrated();
        sql(later.admin()).sql("""
                        insert into flux.flyway_schema_history
                        values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'firedamp_flux', now(), 1, true)""").update();

        assertThatThrownBy(() -> Migrations.apply(ServiceSchema.FLUX, later.login(ServiceSchema.FLUX)))
                .hasMessageContaining("V999__later.sql from a later Firedamp");
    }

    @Test
    void aBackupReplacesNoFileAndIsNeverEmpty() {
        assertThatThrownBy(() -> Backup.write(original.admin(), backup)).hasMessageContaining("exists");
        Path empty = folder.resolve("empty.zip");
        assertThatThrownBy(() -> Backup.write(TestDatabase.create().admin(), empty))
                .hasMessageContaining("holds no Firedamp data");
        assertThat(folder).isDirectoryNotContaining("regex:.*(empty.zip|part)");
    }
}

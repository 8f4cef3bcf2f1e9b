package org.firedamp.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.firedamp.service.request.Sha256;
import org.postgresql.PGConnection;
import org.springframework.dao.DataAccessException;

/** Writes all four schemas as they were at one moment, while the services go on working. */
public final class Backup {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Connection connection;
    private final Catalogue catalogue;
    private final ZipOutputStream zip;
    private final StringBuilder sums = new StringBuilder();

    private Backup(Connection connection, ZipOutputStream zip) {
        this.connection = connection;
        this.zip = zip;
        catalogue = new Catalogue(connection);
    }

    /** The file appears whole or not at all, and only its owner can read it. */
    public static Manifest write(DatabaseLogin admin, Path file) {
        requireNew(file);
        try (Connection connection = admin.connect()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            Catalogue.begin(connection);
            return write(connection, file);
        } catch (SQLException | DataAccessException e) {
            throw new SetupException("cannot read the database as " + admin.user() + ": " + Catalogue.reason(e), e);
        }
    }

    public static void requireNew(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new SetupException(file + " exists, and a backup replaces no file; choose another name");
        }
        if (!Files.isDirectory(folderOf(file)) || !Files.isWritable(folderOf(file))) {
            throw new SetupException("cannot write to the folder " + folderOf(file) + "; choose another");
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    static Manifest write(Connection snapshot, Path file) throws SQLException {
        try {
            Path draft = Files.createTempFile(folderOf(file), ".firedamp-backup", ".part");
            draft.toFile().deleteOnExit();
            try (FileChannel disk = FileChannel.open(draft, StandardOpenOption.WRITE);
                    ZipOutputStream zip = new ZipOutputStream(
                            new BufferedOutputStream(Channels.newOutputStream(disk), BUFFER_BYTES))) {
                // Most of the bytes are compressed already.
                zip.setLevel(Deflater.BEST_SPEED);
                Manifest manifest = new Backup(snapshot, zip).writeAll();
                zip.finish();
                zip.flush();
                disk.force(true);
                Files.move(draft, file);
                return manifest;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new SetupException("cannot write " + file + ": " + Catalogue.reason(e), e);
        }
    }

    private Manifest writeAll() throws IOException, SQLException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        List<ServiceSchema> services = new ArrayList<>();
        for (ServiceSchema service : ServiceSchema.values()) {
            List<String> tables = catalogue.tables(service);
            if (!tables.isEmpty()) {
                services.add(service);
            }
            // From here on a migration waits for the backup; nothing else does.
            tables.forEach(table -> catalogue
                    .sql()
                    .sql("lock table " + Catalogue.qualified(service, table) + " in access share mode")
                    .update());
        }
        if (services.isEmpty()) {
            throw new SetupException("this database holds no Firedamp data; check FIREDAMP_DB_URL and --data");
        }
        List<Manifest.Schema> schemas = new ArrayList<>();
        for (ServiceSchema service : services) {
            List<Manifest.Table> tables = new ArrayList<>();
            for (String table : catalogue.tables(service)) {
                tables.add(writeTable(service, table));
            }
            schemas.add(
                    new Manifest.Schema(service, catalogue.migrations(service), tables, catalogue.sequences(service)));
        }
        String release = Objects.requireNonNullElse(Backup.class.getPackage().getImplementationVersion(), "unreleased");
        Manifest manifest = new Manifest(Manifest.FORMAT_VERSION, release, now, schemas);

        byte[] json = BackupFile.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest);
        MessageDigest digest = Sha256.digest();
        startEntry(BackupFile.MANIFEST, digest).write(json);
        sums.append(BackupFile.sumLine(digest, BackupFile.MANIFEST)).append('\n');
        zip.putNextEntry(new ZipEntry(BackupFile.SUMS));
        zip.write(sums.toString().getBytes(UTF_8));
        return manifest;
    }

    private Manifest.Table writeTable(ServiceSchema service, String table) throws IOException, SQLException {
        List<String> columns = catalogue.columns(service, table);
        String name = BackupFile.nameOf(service, table);
        MessageDigest digest = Sha256.digest();
        OutputStream out = new BufferedOutputStream(startEntry(name, digest), BUFFER_BYTES);
        long rows = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy " + Catalogue.copied(service, table, columns) + " to stdout", out);
        out.flush();
        sums.append(BackupFile.sumLine(digest, name)).append('\n');
        return new Manifest.Table(table, columns, rows);
    }

    private OutputStream startEntry(String name, MessageDigest digest) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        return new DigestOutputStream(zip, digest);
    }
}

package org.firedamp.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.SetupException;

/** A private PostgreSQL that can be stopped, crashed and asked questions. */
final class Database implements AutoCloseable {
    private final Path folder;
    private volatile LocalDatabase server;
    private volatile boolean running = true;

    Database(Path folder) {
        this.folder = folder;
        server = LocalDatabase.start(folder);
    }

    DatabaseLogin admin() {
        return server.admin();
    }

    /** It has a new one after each start. */
    List<Integer> ports() {
        return running
                ? List.of(URI.create(admin().url().substring("jdbc:".length())).getPort())
                : List.of();
    }

    void start() {
        server = LocalDatabase.start(folder);
        running = true;
    }

    @Override
    public void close() {
        running = false;
        server.close();
    }

    /** {@code kill -9} of one of the server's processes, upon which it kills the rest and recovers from its log. */
    void crash() throws IOException, SQLException {
        long postmaster = Long.parseLong(Files.readAllLines(folder.resolve("postgres/data/postmaster.pid"))
                .get(0)
                .strip());
        long checkpointer = count("select pid from pg_stat_activity where backend_type = 'checkpointer'");
        ProcessHandle victim = ProcessHandle.of(postmaster).stream()
                .flatMap(ProcessHandle::children)
                .filter(child -> child.pid() == checkpointer)
                .findFirst()
                .orElseThrow(() -> new SetupException("the database's processes are not on this machine"));
        victim.destroyForcibly();
        victim.onExit().join();
        admin().awaitServer(Patience.LONGEST);
    }

    long count(String query) {
        return Long.parseLong(column(admin(), query).get(0));
    }

    void execute(String statements) throws SQLException {
        try (Connection connection = admin().connect();
                Statement sql = connection.createStatement()) {
            sql.execute(statements);
        }
    }

    static List<String> column(DatabaseLogin login, String query) {
        try (Connection connection = login.connect();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(query, e);
        }
    }
}

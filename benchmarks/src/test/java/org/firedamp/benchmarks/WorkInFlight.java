package org.firedamp.benchmarks;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.firedamp.benchmarks.Client.Answer;
import org.firedamp.db.DatabaseLogin;

/**
 * Holds, by locks, an upload inside its transaction, a job while it reads, and a delivery from each of the three
 * outboxes inside the inventory. Closing lets them go on.
 */
final class WorkInFlight implements AutoCloseable {
    final String runningJob;
    final Supplier<Answer> upload;
    final CompletableFuture<Answer> uploading;

    private final DatabaseLogin database;
    private final Connection holder;

    WorkInFlight(Partners partners, DatabaseLogin database) throws SQLException {
        this.database = database;
        holder = database.connect();
        holder.setAutoCommit(false);
        lock("inventory.shaft_chunk, inventory.estimate, inventory.audit_entry in exclusive mode");
        partners.shaftUpload().get().id();
        partners.key().get().id();
        partners.job().get().id();
        awaitBlocked("inventory", 3);

        lock("ingest.dataset_chunk in access exclusive mode");
        runningJob = partners.job().get().id();
        upload = partners.flightUpload();
        uploading = CompletableFuture.supplyAsync(upload, work -> new Thread(work).start());
        awaitBlocked("ingest", 2);
    }

    private void lock(String tables) throws SQLException {
        try (Statement sql = holder.createStatement()) {
            sql.execute("lock table " + tables);
        }
    }

    private void awaitBlocked(String service, int statements) {
        String blocked = "select pid from pg_stat_activity where wait_event_type = 'Lock' and usename = 'firedamp_"
                + service + "'";
        Patience.until(
                statements + " statements wait in " + service,
                () -> Database.column(database, blocked).size() >= statements);
    }

    @Override
    public void close() throws SQLException {
        holder.close();
    }
}

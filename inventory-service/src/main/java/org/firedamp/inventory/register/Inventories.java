package org.firedamp.inventory.register;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.inventory.upload.Imported;
import org.firedamp.inventory.upload.Originals;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.firedamp.service.request.UploadedFile;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The imports. One is stored whole or not at all, and its content never changes. */
@Component
public final class Inventories {
    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final Originals originals;
    private final AuditLog audit;
    private final JsonMapper json;
    private final Clock clock;

    Inventories(
            JdbcClient sql,
            TransactionTemplate transaction,
            Originals originals,
            AuditLog audit,
            JsonMapper json,
            Clock clock) {
        this.sql = sql;
        this.transaction = transaction;
        this.originals = originals;
        this.audit = audit;
        this.json = json;
        this.clock = clock;
    }

    /** Refuses with 404 if there is none. */
    public Inventory get(UUID id) {
        return sql.sql("select * from inventory where id = ?")
                .param(id)
                .query(this::inventory)
                .optional()
                .orElseThrow(() -> Problem.notFound("inventory", id));
    }

    Imported<Inventory> importFile(InventoryKind kind, InventoryRequest request, UploadedFile file, Caller caller) {
        String fingerprint =
                Sha256.hex(json.writeValueAsString(List.of(request.type(), file.sha256(), request.reading())));
        Optional<Imported<Inventory>> known = repeated(fingerprint);
        if (known.isPresent()) {
            return known.get();
        }

        boolean excerpt = request.says("excerpt");
        InventoryKind.Unstored content = Reading.orRefuse(() -> kind.read(request, file.path()));
        return transaction.execute(status -> {
            UUID id = UUID.randomUUID();
            // The same import in another transaction makes this wait for its outcome.
            int claimed = sql.sql("""
                    insert into inventory (id, fingerprint, type, name, sha256, imported_at, imported_by, simulated, excerpt,
                        years, facilities, report)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, '{}', 0, '{}') on conflict (fingerprint) do nothing""")
                    .params(
                            id,
                            fingerprint,
                            request.type().id(),
                            request.name(),
                            file.sha256(),
                            clock.instant().atOffset(ZoneOffset.UTC),
                            caller.organisation(),
                            request.simulated(),
                            excerpt)
                    .update();
            if (claimed == 0) {
                return repeated(fingerprint).orElseThrow();
            }
            originals.keep(file);
            complete(id, Reading.orRefuse(() -> content.store(id, caller)));
            Inventory inventory = get(id);
            audit.record(
                    caller,
                    "inventory.imported",
                    "inventories/" + id,
                    null,
                    null,
                    new Logged(
                            inventory.type(),
                            inventory.name(),
                            inventory.sha256(),
                            request.reading(),
                            inventory.years()));
            return new Imported<>(inventory, true);
        });
    }

    /** In the order of import. */
    Page<Inventory> list(@Nullable InventoryType type, Paging paging) {
        List<Inventory> found = sql.sql("""
                        select * from inventory
                        where sequence > coalesce((select sequence from inventory where id = ?::uuid), 0)
                            and type = coalesce(?, type)
                        order by sequence limit ?""")
                .param(paging.after(UUID::fromString).orElse(null))
                .param(type == null ? null : type.id())
                .param(paging.fetchSize())
                .query(this::inventory)
                .list();
        return paging.page(found, Inventory::id);
    }

    /** An import takes its place in the order when it ends, so the latest is the one that was answered last. */
    private void complete(UUID id, InventoryKind.Stored stored) {
        sql.sql("select pg_advisory_xact_lock('inventory'::regclass::oid::bigint)")
                .query()
                .listOfRows();
        sql.sql("""
                update inventory set sequence = default, years = ?, facilities = ?, report = ?::jsonb, points = ?::jsonb,
                    hourly = ?::jsonb, identity = ?::jsonb, grid = ?::json
                where id = ?""")
                .param(stored.years().stream()
                        .mapToInt(year -> year)
                        .distinct()
                        .sorted()
                        .toArray())
                .param(stored.facilities())
                .param(written(stored.report()))
                .param(written(stored.points()))
                .param(written(stored.hourly()))
                .param(written(stored.identity()))
                .param(written(stored.grid()))
                .param(id)
                .update();
    }

    private Optional<Imported<Inventory>> repeated(String fingerprint) {
        return sql.sql("select * from inventory where fingerprint = ?")
                .param(fingerprint)
                .query(this::inventory)
                .optional()
                .map(inventory -> inventory.warningFirst(
                        inventory.whyWithdrawn().map(List::of).orElseGet(() -> new Overrides(sql).of(inventory))))
                .map(inventory -> new Imported<>(inventory, false));
    }

    private Inventory inventory(ResultSet row, int number) throws SQLException {
        OffsetDateTime withdrawnAt = row.getObject("withdrawn_at", OffsetDateTime.class);
        return new Inventory(
                row.getObject("id", UUID.class),
                InventoryType.withId(row.getString("type")).orElseThrow(),
                row.getString("name"),
                row.getString("sha256"),
                row.getObject("imported_at", OffsetDateTime.class).toInstant(),
                List.of((Integer[]) row.getArray("years").getArray()),
                row.getInt("facilities"),
                row.getBoolean("simulated"),
                row.getBoolean("excerpt"),
                parsed(row.getString("points"), PointReport.class),
                parsed(row.getString("hourly"), HourlyReport.class),
                parsed(row.getString("identity"), IdentityReport.class),
                parsed(row.getString("grid"), JsonNode.class),
                withdrawnAt == null
                        ? null
                        : new Inventory.Withdrawal(
                                withdrawnAt.toInstant(),
                                row.getString("withdrawn_by"),
                                row.getString("withdrawal_reason")),
                json.readValue(row.getString("report"), ImportReport.class));
    }

    private @Nullable String written(@Nullable Object value) {
        return value == null ? null : json.writeValueAsString(value);
    }

    private <T> @Nullable T parsed(@Nullable String text, Class<T> type) {
        return text == null ? null : json.readValue(text, type);
    }

    private record Logged(
            InventoryType type, String name, String sha256, Map<String, String> options, List<Integer> years) {}
}

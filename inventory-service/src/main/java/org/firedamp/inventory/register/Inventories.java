package org.firedamp.inventory.register;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.inventory.upload.Imported;
import org.firedamp.inventory.upload.Originals;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.firedamp.service.request.UploadedFile;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** The imports. One is stored whole or not at all, and never changes. */
@Component
final class Inventories {
    /** A file whose facilities and sources are registered, and whose figures wait for the import's id. */
    private record Enrolled(
            IntStream years,
            int facilities,
            @Nullable PointReport points,
            ImportReport report,
            Consumer<UUID> storeFigures) {}

    private final JdbcClient sql;
    private final JdbcTemplate batches;
    private final TransactionTemplate transaction;
    private final RegisteredFacilities facilities;
    private final PointSources sources;
    private final Originals originals;
    private final JsonMapper json;
    private final Clock clock;

    Inventories(
            JdbcClient sql,
            JdbcTemplate batches,
            TransactionTemplate transaction,
            RegisteredFacilities facilities,
            PointSources sources,
            Originals originals,
            JsonMapper json,
            Clock clock) {
        this.sql = sql;
        this.batches = batches;
        this.transaction = transaction;
        this.facilities = facilities;
        this.sources = sources;
        this.originals = originals;
        this.json = json;
        this.clock = clock;
    }

    Imported<Inventory> importFile(InventoryRequest request, UploadedFile file, Caller caller) {
        String fingerprint =
                Sha256.hex(json.writeValueAsString(List.of(request.type(), file.sha256(), request.reading())));
        Optional<Imported<Inventory>> known = repeated(fingerprint);
        if (known.isPresent()) {
            return known.get();
        }
        InventoryFile content = request.read(file.path());
        return transaction.execute(status -> {
            originals.keep(file);
            sql.sql("lock table inventory in share row exclusive mode").update();
            return repeated(fingerprint).orElseGet(() -> {
                UUID id = UUID.randomUUID();
                Enrolled enrolled = content instanceof Releases releases
                        ? enrol(releases, request.type())
                        : enrol((PointTable.Points) content, request.simulated());
                sql.sql("""
                        insert into inventory (id, fingerprint, type, name, sha256, imported_at, imported_by, years,
                            facilities, simulated, report, points)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?::jsonb)""")
                        .params(
                                id,
                                fingerprint,
                                request.type().id(),
                                request.name(),
                                file.sha256(),
                                clock.instant().atOffset(ZoneOffset.UTC),
                                caller.organisation(),
                                enrolled.years().distinct().sorted().toArray(),
                                enrolled.facilities(),
                                request.simulated(),
                                json.writeValueAsString(enrolled.report()))
                        .param(enrolled.points() == null ? null : json.writeValueAsString(enrolled.points()))
                        .update();
                enrolled.storeFigures().accept(id);
                return new Imported<>(get(id), true);
            });
        });
    }

    Inventory get(UUID id) {
        return sql.sql("select * from inventory where id = ?")
                .param(id)
                .query(this::inventory)
                .optional()
                .orElseThrow(() -> Problem.notFound("inventory", id));
    }

    /** In the order of import. */
    Page<Inventory> list(Paging paging) {
        List<Inventory> found = sql.sql("""
                        select * from inventory
                        where sequence > coalesce((select sequence from inventory where id = ?::uuid), 0)
                        order by sequence limit ?""")
                .param(paging.after(UUID::fromString).orElse(null))
                .param(paging.fetchSize())
                .query(this::inventory)
                .list();
        return paging.page(found, Inventory::id);
    }

    private Optional<Imported<Inventory>> repeated(String fingerprint) {
        return sql.sql("select * from inventory where fingerprint = ?")
                .param(fingerprint)
                .query(this::inventory)
                .optional()
                .map(inventory -> new Imported<>(inventory, false));
    }

    private Enrolled enrol(Releases releases, InventoryType type) {
        Collection<RegisteredFacilities.Listing> listed = releases.facilities();
        Map<String, String> ids = facilities.enrol(type.id(), listed);
        return new Enrolled(
                releases.all().stream().mapToInt(release -> release.listing().year()),
                listed.size(),
                null,
                releases.report(),
                id -> storeFigures(id, releases, ids));
    }

    private Enrolled enrol(PointTable.Points points, boolean simulated) {
        List<PointSources.Point> places =
                points.rows().stream().map(PointTable.Row::point).distinct().toList();
        PointFigures figures = new PointFigures(points, sources.enrol(places, simulated));
        return new Enrolled(
                points.rows().stream().mapToInt(PointTable.Row::year),
                figures.facilities(),
                figures.report(),
                ImportReport.of(points.rows().size(), points.findings()),
                id -> figures.store(id, batches));
    }

    private void storeFigures(UUID inventory, Releases releases, Map<String, String> facilityIds) {
        List<@Nullable Object[]> values = new ArrayList<>();
        for (Releases.Release release : releases.all()) {
            RegisteredFacilities.Listing listing = release.listing();
            values.add(new Object[] {
                inventory,
                listing.year(),
                facilityIds.get(release.facilityKey()),
                release.kgPerYear(),
                release.sector(),
                listing.lon(),
                listing.lat(),
                release.line()
            });
        }
        batches.batchUpdate("""
                insert into annual_figure (inventory_id, year, facility_id, kg_per_year, sector, position, line)
                values (?, ?, ?, ?, ?, st_setsrid(st_makepoint(?::float8, ?::float8), 4326), ?)""", values);
    }

    private Inventory inventory(ResultSet row, int number) throws SQLException {
        String points = row.getString("points");
        return new Inventory(
                row.getObject("id", UUID.class),
                InventoryType.withId(row.getString("type")).orElseThrow(),
                row.getString("name"),
                row.getString("sha256"),
                row.getObject("imported_at", OffsetDateTime.class).toInstant(),
                List.of((Integer[]) row.getArray("years").getArray()),
                row.getInt("facilities"),
                row.getBoolean("simulated"),
                points == null ? null : json.readValue(points, PointReport.class),
                json.readValue(row.getString("report"), ImportReport.class));
    }
}

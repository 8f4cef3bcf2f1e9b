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
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.inventory.facility.RegisteredFacilities;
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
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** The imports. One is stored whole or not at all, and never changes. */
@Component
final class Inventories {
    private final JdbcClient sql;
    private final JdbcTemplate batches;
    private final TransactionTemplate transaction;
    private final RegisteredFacilities facilities;
    private final Originals originals;
    private final JsonMapper json;
    private final Clock clock;

    Inventories(
            JdbcClient sql,
            JdbcTemplate batches,
            TransactionTemplate transaction,
            RegisteredFacilities facilities,
            Originals originals,
            JsonMapper json,
            Clock clock) {
        this.sql = sql;
        this.batches = batches;
        this.transaction = transaction;
        this.facilities = facilities;
        this.originals = originals;
        this.json = json;
        this.clock = clock;
    }

    Imported<Inventory> importFile(
            InventoryType type, String name, UploadedFile file, ReadOptions options, Caller caller) {
        String fingerprint = Sha256.hex(json.writeValueAsString(List.of(type, file.sha256(), options.asMap())));
        Optional<Imported<Inventory>> known = repeated(fingerprint);
        if (known.isPresent()) {
            return known.get();
        }
        Releases releases = Reading.orRefuse(() -> type.read(file.path(), options));
        return transaction.execute(status -> {
            originals.keep(file);
            sql.sql("lock table inventory in share row exclusive mode").update();
            return repeated(fingerprint).orElseGet(() -> {
                UUID id = UUID.randomUUID();
                Collection<RegisteredFacilities.Listing> listed = releases.facilities();
                sql.sql("""
                        insert into inventory (id, fingerprint, type, name, sha256, imported_at, imported_by, years, facilities, report)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?::jsonb)""")
                        .params(
                                id,
                                fingerprint,
                                type.id(),
                                name,
                                file.sha256(),
                                clock.instant().atOffset(ZoneOffset.UTC),
                                caller.organisation(),
                                releases.years(),
                                listed.size(),
                                json.writeValueAsString(releases.report()))
                        .update();
                storeFigures(id, releases, facilities.enrol(type.id(), listed));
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
        return new Inventory(
                row.getObject("id", UUID.class),
                InventoryType.withId(row.getString("type")).orElseThrow(),
                row.getString("name"),
                row.getString("sha256"),
                row.getObject("imported_at", OffsetDateTime.class).toInstant(),
                List.of((Integer[]) row.getArray("years").getArray()),
                row.getInt("facilities"),
                json.readValue(row.getString("report"), ImportReport.class));
    }
}

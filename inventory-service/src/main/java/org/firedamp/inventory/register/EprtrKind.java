package org.firedamp.inventory.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.service.peer.PriorRates;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The E-PRTR register, and tables of points. */
@Component
final class EprtrKind implements InventoryKind {
    private final RegisteredFacilities facilities;
    private final PointSources sources;
    private final JdbcTemplate batches;
    private final RegisterTotals totals;
    private final Priors priors;

    EprtrKind(
            RegisteredFacilities facilities,
            PointSources sources,
            JdbcTemplate batches,
            RegisterTotals totals,
            Priors priors) {
        this.facilities = facilities;
        this.sources = sources;
        this.batches = batches;
        this.totals = totals;
        this.priors = priors;
    }

    @Override
    public Set<InventoryType> types() {
        return Set.of(InventoryType.E_PRTR, InventoryType.POINTS, InventoryType.COMET);
    }

    @Override
    public List<String> options(InventoryType type) {
        return type == InventoryType.E_PRTR
                ? InventoryRequest.TABLE_OPTIONS
                : Stream.of(
                                InventoryRequest.TABLE_OPTIONS.stream(),
                                Stream.of("year", "simulated"),
                                PointTable.FIELDS.stream().map(field -> "column." + field.id()),
                                PointTable.FIELDS.stream()
                                        .filter(Field::isMeasured)
                                        .map(field -> "unit." + field.id()))
                        .flatMap(names -> names)
                        .toList();
    }

    @Override
    public Unstored read(InventoryRequest request, Path file) {
        if (request.type() == InventoryType.E_PRTR) {
            Releases releases = EprtrTable.read(file, request.options());
            return (id, by) -> {
                Map<String, String> ids = facilities.enrol(request.type().id(), releases.facilities());
                batches.batchUpdate(
                        """
                    insert into annual_figure (inventory_id, year, facility_id, kg_per_year, sector, position, line)
                    values (?, ?, ?, ?, ?, st_setsrid(st_makepoint(?::float8, ?::float8), 4326), ?)""",
                        releases.all().stream()
                                .map(release -> new Object[] {
                                    id,
                                    release.listing().year(),
                                    ids.get(release.facilityKey()),
                                    release.kgPerYear(),
                                    release.sector(),
                                    release.listing().lon(),
                                    release.listing().lat(),
                                    release.line()
                                })
                                .toList());
                return new Stored(
                        releases.all().stream()
                                .map(release -> release.listing().year())
                                .toList(),
                        releases.facilities().size(),
                        releases.report(),
                        null,
                        null,
                        null,
                        null);
            };
        }
        PointTable.Points points = PointTable.read(file, request.options(), request.year());
        return (id, by) -> {
            PointFigures figures = new PointFigures(
                    points,
                    sources.enrol(
                            points.rows().stream()
                                    .map(PointTable.Row::point)
                                    .distinct()
                                    .toList(),
                            request.simulated()));
            figures.store(id, batches);
            return new Stored(
                    points.rows().stream().map(PointTable.Row::year).toList(),
                    figures.facilities(),
                    ImportReport.of(points.rows().size(), points.findings()),
                    figures.report(),
                    null,
                    null,
                    null);
        };
    }

    @Override
    public InventoryTotal total(Inventory inventory, TotalQuery query) {
        return totals.of(inventory, query);
    }

    @Override
    public PriorRates prior(Inventory inventory, PriorQuery query) {
        return inventory.type() == InventoryType.E_PRTR
                ? priors.splitEvenly(inventory, query)
                : priors.ofEachSource(inventory, query);
    }
}

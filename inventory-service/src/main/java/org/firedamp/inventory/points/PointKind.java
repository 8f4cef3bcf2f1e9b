package org.firedamp.inventory.points;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.link.Reconciler;
import org.firedamp.inventory.register.HourlyFigures;
import org.firedamp.inventory.register.HourlyReport;
import org.firedamp.inventory.register.IdentityReport;
import org.firedamp.inventory.register.Inventory;
import org.firedamp.inventory.register.InventoryKind;
import org.firedamp.inventory.register.InventoryRequest;
import org.firedamp.inventory.register.InventoryTotal;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.PointReport;
import org.firedamp.inventory.register.Priors;
import org.firedamp.inventory.register.RegisterTotals;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.service.peer.PriorRates;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Imports the CoMet inventory and other tables of points. */
@Component
final class PointKind implements InventoryKind {
    private static final List<Field> FIELDS = List.of(
            Field.NAME,
            Field.MINE,
            Field.LAT,
            Field.LON,
            Field.YEAR,
            Field.CH4_KT_PER_YEAR,
            Field.TIME,
            Field.DATE,
            Field.START,
            Field.END,
            Field.RATE_KG_H);

    private final PointSources sources;
    private final Reconciler reconciler;
    private final RegisterTotals totals;
    private final HourlyFigures hourly;
    private final Priors priors;
    private final JdbcClient sql;
    private final JdbcTemplate batches;

    PointKind(
            PointSources sources,
            Reconciler reconciler,
            RegisterTotals totals,
            HourlyFigures hourly,
            Priors priors,
            JdbcClient sql,
            JdbcTemplate batches) {
        this.sources = sources;
        this.reconciler = reconciler;
        this.totals = totals;
        this.hourly = hourly;
        this.priors = priors;
        this.sql = sql;
        this.batches = batches;
    }

    @Override
    public Set<InventoryType> types() {
        return Set.of(InventoryType.COMET, InventoryType.POINTS);
    }

    @Override
    public List<String> options(InventoryType type) {
        return Stream.of(
                        InventoryRequest.TABLE_OPTIONS.stream(),
                        Stream.of("year", "simulated", "modelled", "timezone", "dateOrder", "unit.time"),
                        FIELDS.stream().map(field -> "column." + field.id()),
                        FIELDS.stream().filter(Field::isMeasured).map(field -> "unit." + field.id()))
                .flatMap(names -> names)
                .toList();
    }

    @Override
    public Unstored read(InventoryRequest request, Path file) {
        boolean modelled = request.says("modelled");
        PointFile content = PointFile.read(file, request.options(), request.year());
        return (inventory, by) -> {
            Map<PointSources.Point, List<Long>> lines = content.lines();
            PointSources.Enrolment enrolment =
                    sources.enrol(request.type().id(), List.copyOf(lines.keySet()), request.simulated());
            ShaftFigures figures = new ShaftFigures(content, enrolment.shafts());
            PointReport points = PointReport.of(lines, enrolment, content.findings());
            storeAnnual(inventory, figures.annual(), modelled);
            figures.hourly().forEach((source, rates) -> storeHourly(inventory, source, rates));
            IdentityReport identity = IdentityReport.of(enrolment.facilitiesCreated(), 0, reconciler.reconcile(by));
            return new Stored(
                    figures.annual().stream().map(ShaftFigures.Annual::year).toList(),
                    (int) enrolment.shafts().values().stream()
                            .map(PointSources.Shaft::facility)
                            .distinct()
                            .count(),
                    ImportReport.of(figures.rows(), content.findings()),
                    points,
                    figures.hourly().isEmpty()
                            ? null
                            : describe(figures.hourly().values()),
                    identity,
                    null);
        };
    }

    @Override
    public InventoryTotal total(Inventory inventory, TotalQuery query) {
        return query.month() != null && inventory.hourly() != null
                ? hourly.total(inventory, inventory.hourly(), query)
                : totals.of(inventory, query);
    }

    @Override
    public PriorRates prior(Inventory inventory, PriorQuery query) {
        return priors.ofEachSource(inventory, query);
    }

    private void storeAnnual(UUID inventory, List<ShaftFigures.Annual> figures, boolean modelled) {
        batches.batchUpdate(
                """
                insert into point_figure (inventory_id, year, source_id, kg_per_year, modelled, note, position, lines)
                values (?, ?, ?, ?, ?, ?, ?::geometry, ?)""",
                figures.stream()
                        .map(one -> new Object[] {
                            inventory,
                            one.year(),
                            one.source(),
                            one.kgPerYear(),
                            modelled,
                            one.note(),
                            Places.ewkt(one.position()),
                            one.lines().toArray(Long[]::new)
                        })
                        .toList());
    }

    private void storeHourly(UUID inventory, String source, List<PointFile.Rate> rates) {
        sql.sql("""
                insert into hourly_figure (inventory_id, source_id, start_millis, end_millis, kg_per_hour)
                select ?, ?, * from unnest(?::bigint[], ?::bigint[], ?::float8[])""")
                .params(
                        inventory,
                        source,
                        rates.stream().mapToLong(PointFile.Rate::startMillis).toArray(),
                        rates.stream().mapToLong(PointFile.Rate::endMillis).toArray(),
                        rates.stream().mapToDouble(PointFile.Rate::kgPerHour).toArray())
                .update();
    }

    private static HourlyReport describe(Collection<List<PointFile.Rate>> series) {
        return new HourlyReport(
                series.size(),
                series.stream().mapToLong(List::size).sum(),
                Instant.ofEpochMilli(series.stream()
                        .mapToLong(rates -> rates.get(0).startMillis())
                        .min()
                        .orElseThrow()),
                Instant.ofEpochMilli(series.stream()
                        .mapToLong(rates -> rates.get(rates.size() - 1).endMillis())
                        .max()
                        .orElseThrow()));
    }
}

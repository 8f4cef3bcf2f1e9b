package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the figures of the imports. */
@Component
public final class AnnualFigures {
    /** One inventory's sum. */
    record InventoryTotal(
            UUID inventory,
            int year,
            double ktPerYear,
            boolean simulated,

            @Schema(description = "The facilities in the sum.")
            int facilities,

            @Schema(
                    description =
                            "Left out because the box or the sector was asked for, and the file gives none for them.")
            int facilitiesUnplaced,

            double ktPerYearUnplaced) {}

    private record Entry(
            String facilityId,
            double kgPerYear,
            @Nullable String sector,
            @Nullable Double lat,
            @Nullable Double lon) {}

    private final JdbcClient sql;

    AnnualFigures(JdbcClient sql) {
        this.sql = sql;
    }

    /** In order of year; for each type and year, from the latest import that holds the facility in that year. */
    public List<AnnualFigure> of(String facility) {
        List<AnnualFigure> figures = new ArrayList<>(sql.sql("""
                        select distinct on (f.year, i.type) i.type, i.name, f.*
                        from annual_figure f join inventory i on i.id = f.inventory_id
                        where f.facility_id = ? order by f.year, i.type, i.sequence desc""")
                .param(facility)
                .query((row, number) -> figure(facility, row))
                .list());
        figures.addAll(ofSources(facility));
        figures.sort(Comparator.comparingInt(AnnualFigure::year));
        return figures;
    }

    /** A source's figures follow it to another facility, unless that would mix the simulated with the real. */
    private List<AnnualFigure> ofSources(String facility) {
        Map<Integer, List<AnnualFigure>> byYear = sql
                .sql("""
                        select * from (
                            select i.type, i.name, p.*, null as sector, p.lines[1] as line,
                                rank() over (partition by p.year, i.type order by i.sequence desc) as age
                            from point_figure p join inventory i on i.id = p.inventory_id
                            join source s on s.id = p.source_id join facility f on f.id = s.facility_id
                            where f.id = ? and f.simulated = i.simulated) held
                        where age = 1 order by source_id""")
                .param(facility)
                .query((row, number) -> {
                    AnnualFigure own = figure(facility, row);
                    List<Long> lines = List.of((Long[]) row.getArray("lines").getArray());
                    return own.summing(List.of(new AnnualFigure.OfSource(
                            row.getString("source_id"), own.ktPerYear(), own.rateKgPerHour(), lines)));
                })
                .list()
                .stream()
                .collect(Collectors.groupingBy(AnnualFigure::year));
        return byYear.values().stream()
                .map(parts -> parts.get(0)
                        .summing(parts.stream()
                                .flatMap(part -> part.sources().stream())
                                .toList()))
                .toList();
    }

    private static AnnualFigure figure(String facility, ResultSet row) throws SQLException {
        return new AnnualFigure(
                InventoryType.withId(row.getString("type")).orElseThrow(),
                facility,
                row.getInt("year"),
                row.getDouble("kg_per_year") / AnnualFigure.KG_PER_KT,
                AnnualFigure.kgPerHour(row.getDouble("kg_per_year"), row.getInt("year")),
                row.getString("sector"),
                row.getObject("inventory_id", UUID.class),
                row.getString("name"),
                row.getLong("line"),
                List.of());
    }

    InventoryTotal total(Inventory inventory, int year, @Nullable BoundingBox box, @Nullable String sector) {
        if (sector != null) {
            requireSector(inventory.id(), sector);
        }
        List<Entry> entries = sql.sql("""
                        select facility_id, kg_per_year, sector, st_y(position) as lat, st_x(position) as lon
                        from annual_figure where inventory_id = :id and year = :year
                        union all
                        select s.facility_id, p.kg_per_year, null, st_y(p.position), st_x(p.position)
                        from point_figure p join source s on s.id = p.source_id
                        where p.inventory_id = :id and p.year = :year
                        order by 1, 2""")
                .param("id", inventory.id())
                .param("year", year)
                .query(Entry.class)
                .list();
        Map<Boolean, List<Entry>> byCertainty = entries.stream()
                .filter(entry -> box == null
                        || entry.lat() == null
                        || entry.lon() == null
                        || box.contains(entry.lat(), entry.lon()))
                .filter(entry -> sector == null || entry.sector() == null || Sector.holds(sector, entry.sector()))
                .collect(Collectors.partitioningBy(
                        entry -> (box == null || entry.lat() != null) && (sector == null || entry.sector() != null)));
        List<Entry> counted = byCertainty.getOrDefault(true, List.of());
        List<Entry> unplaced = byCertainty.getOrDefault(false, List.of());
        return new InventoryTotal(
                inventory.id(),
                year,
                kt(counted),
                inventory.simulated(),
                facilities(counted),
                facilities(unplaced),
                kt(unplaced));
    }

    private void requireSector(UUID inventory, String sector) {
        List<String> held = sql.sql(
                        "select distinct sector from annual_figure where inventory_id = ? and sector is not null order by 1")
                .param(inventory)
                .query(String.class)
                .list();
        if (held.stream().noneMatch(code -> Sector.holds(sector, code))) {
            throw Problem.badParameter(
                    "sector",
                    "This inventory has nothing in the sector '" + sector + "'. "
                            + (held.isEmpty()
                                    ? "It names no sectors: leave 'sector' out."
                                    : "Its sectors are " + held + "."));
        }
    }

    private static int facilities(List<Entry> entries) {
        return (int) entries.stream().map(Entry::facilityId).distinct().count();
    }

    private static double kt(List<Entry> entries) {
        return entries.stream().mapToDouble(Entry::kgPerYear).sum() / AnnualFigure.KG_PER_KT;
    }
}

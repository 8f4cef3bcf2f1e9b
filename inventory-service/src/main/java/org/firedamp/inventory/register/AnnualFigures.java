package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Year;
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
    private static final double KG_PER_KT = 1e6;

    /** One inventory's sum. */
    record InventoryTotal(
            UUID inventory,
            int year,
            double ktPerYear,

            @Schema(description = "The facilities in the sum.")
            int facilities,

            @Schema(
                    description =
                            "Left out because the box or the sector was asked for, and the file gives none for them.")
            int facilitiesUnplaced,

            double ktPerYearUnplaced) {}

    private record Entry(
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
        return sql.sql("""
                        select distinct on (f.year, i.type) i.type, i.name, f.*
                        from annual_figure f join inventory i on i.id = f.inventory_id
                        where f.facility_id = ? order by f.year, i.type, i.sequence desc""")
                .param(facility)
                .query((row, number) -> new AnnualFigure(
                        InventoryType.withId(row.getString("type")).orElseThrow(),
                        facility,
                        row.getInt("year"),
                        row.getDouble("kg_per_year") / KG_PER_KT,
                        row.getDouble("kg_per_year")
                                / (Year.of(row.getInt("year")).length() * 24),
                        row.getString("sector"),
                        row.getObject("inventory_id", UUID.class),
                        row.getString("name"),
                        row.getLong("line")))
                .list();
    }

    InventoryTotal total(UUID inventory, int year, @Nullable BoundingBox box, @Nullable String sector) {
        if (sector != null) {
            requireSector(inventory, sector);
        }
        List<Entry> entries =
                sql.sql("""
                        select kg_per_year, sector, st_y(position) as lat, st_x(position) as lon from annual_figure
                        where inventory_id = ? and year = ? order by facility_id""").params(inventory, year).query(Entry.class).list();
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
        return new InventoryTotal(inventory, year, kt(counted), counted.size(), unplaced.size(), kt(unplaced));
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
                    "This inventory has nothing in the sector '" + sector + "'. Its sectors are " + held + ".");
        }
    }

    private static double kt(List<Entry> entries) {
        return entries.stream().mapToDouble(Entry::kgPerYear).sum() / KG_PER_KT;
    }
}

package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.firedamp.inventory.region.Area;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Sums the registers that are not grids. */
@Component
public final class RegisterTotals {
    /** One import's sum. */
    @Schema(name = "RegisterImportTotal")
    record ImportTotal(
            UUID inventory,
            int year,
            double ktPerYear,
            boolean simulated,

            @Schema(description = "If so, the sum is a lower bound.")
            boolean excerpt,

            Basis basis,

            @Schema(description = "The facilities in the sum.")
            int facilities,

            @Schema(description = "Null if the sum holds no coal mine.") @Nullable
            Double coalMinesKtPerYear,

            @Schema(
                    description =
                            "Left out because the area or the sector was asked for, and the file gives none for them.")
            int facilitiesUnplaced,

            double ktPerYearUnplaced,
            List<Exclusion> leftOut,
            double likelyInsideKtPerYear,
            List<Exclusion> putRight)
            implements InventoryTotal {}

    private final Entries entries;
    private final JdbcClient sql;

    RegisterTotals(Entries entries, JdbcClient sql) {
        this.entries = entries;
        this.sql = sql;
    }

    /** By the latest import that holds each facility. A type with no figure to count in the area and year is absent. */
    public List<RegisterTotal> in(Area area, int year, boolean simulated) {
        return AnnualFigures.grouped(entries.ofYear(year, simulated), Entry::type).stream()
                .map(held -> new Selection(held, entries.partYears(held), area, null))
                .filter(selection -> !selection.counted().isEmpty())
                .map(RegisterTotals::total)
                .sorted(Comparator.comparing(RegisterTotal::type))
                .toList();
    }

    /** The principals of the coal mines that a total of this area counts. */
    public List<String> coalMinesOf(RegisterTotal total, Area area, boolean simulated) {
        List<Entry> held = entries.ofYear(total.year(), simulated).stream()
                .filter(entry -> entry.type() == total.type() && entry.coalMine())
                .toList();
        return new Selection(held, List.of(), area, null)
                .counted().stream().map(Entry::mine).distinct().toList();
    }

    /** For each type's id, the years in which it has a figure in the area. */
    public Map<String, List<Integer>> years(Area area, boolean simulated) {
        Map<String, List<Integer>> years = new TreeMap<>();
        sql.sql("""
                select distinct i.type, e.year from inventory i join (
                    select p.inventory_id, p.year, coalesce(p.position, s.position, m.position) as position
                    from point_figure p join source s on s.id = p.source_id
                    join mine_source o on o.source_id = s.id join facility m on m.id = o.mine_id
                    union all select inventory_id, year, position from annual_figure
                    union all select a.inventory_id, a.year, m.position
                    from annual_figure a join facility f on f.id = a.facility_id join facility m on m.id = f.mine_id
                    where m.position_doubt is null) e on e.inventory_id = i.id
                where i.simulated = ? and not i.excerpt and i.withdrawn_at is null
                    and st_intersects(e.position, st_geomfromtext(?, 4326)) order by 1, 2""").params(simulated, area.wkt()).query(row -> {
            years.computeIfAbsent(row.getString(1), type -> new ArrayList<>()).add(row.getInt(2));
        });
        return years;
    }

    /** The total of one import of annual figures, whether or not later ones have replaced some. */
    public InventoryTotal of(Inventory inventory, InventoryKind.TotalQuery query) {
        if (query.month() != null) {
            throw Problem.badParameter("month", "This import holds annual figures only. Leave 'month' out.");
        }
        int year = inventory.requireYear(query.year());
        String sector = query.sector() == null ? null : requireSector(inventory.id(), Sector.normalise(query.sector()));
        List<Entry> held = entries.ofImport(inventory.id(), year);
        Selection selection = new Selection(held, entries.partYears(held), query.area(), sector);
        List<Entry> counted = selection.counted();
        List<Exclusion> leftOut = selection.leftOut();
        List<Exclusion> unplaced = with(leftOut, Exclusion.Cause.NO_POSITION, Exclusion.Cause.NO_SECTOR);
        return new ImportTotal(
                inventory.id(),
                year,
                Entry.kt(counted),
                inventory.simulated(),
                inventory.excerpt(),
                Entry.basis(counted.isEmpty() ? held : counted),
                Entry.mines(counted),
                coalKt(counted),
                unplaced.size(),
                kt(unplaced),
                leftOut,
                kt(with(leftOut, Exclusion.Cause.LIKELY_INSIDE)),
                selection.putRight());
    }

    private static RegisterTotal total(Selection selection) {
        List<Entry> counted = selection.counted();
        return new RegisterTotal(
                counted.get(0).type(),
                counted.get(0).year(),
                Entry.kt(counted),
                coalKt(counted),
                Entry.kt(counted.stream().filter(Entry::modelled).toList()),
                Entry.basis(counted),
                Entry.mines(counted),
                Entry.mines(counted.stream().filter(Entry::coalMine).toList()),
                counted.stream()
                        .map(entry ->
                                new RegisterTotal.Import(entry.inventory(), entry.inventoryName(), entry.sha256()))
                        .distinct()
                        .toList(),
                selection.leftOut(),
                kt(with(selection.leftOut(), Exclusion.Cause.LIKELY_INSIDE)),
                selection.putRight());
    }

    private String requireSector(UUID inventory, String sector) {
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
        return sector;
    }

    private static @Nullable Double coalKt(List<Entry> counted) {
        List<Entry> coal = counted.stream().filter(Entry::coalMine).toList();
        return coal.isEmpty() ? null : Entry.kt(coal);
    }

    private static List<Exclusion> with(List<Exclusion> all, Exclusion.Cause... causes) {
        return all.stream().filter(one -> List.of(causes).contains(one.cause())).toList();
    }

    private static double kt(List<Exclusion> some) {
        return some.stream()
                .map(Exclusion::ktPerYear)
                .filter(Objects::nonNull)
                .mapToDouble(kt -> kt)
                .sum();
    }
}

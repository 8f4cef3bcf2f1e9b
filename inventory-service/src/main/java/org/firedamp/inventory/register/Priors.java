package org.firedamp.inventory.register;

import java.util.List;
import java.util.Map;
import org.firedamp.inventory.region.Region;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gives an import's annual figures to the methods that start from a rate for each source. */
@Component
public final class Priors {
    /** A mine's figure is split evenly over the ventilation shafts that were active in the year, as in a comparison. */
    private static final String EVEN_SPLIT = """
            select * from (
                select s.id, st_y(s.position) as lat, st_x(s.position) as lon, false as simulated,
                    held.kg_per_year / greatest(mine.ventilation_shafts, count(*) over (partition by mine.id)) as kg_per_year
                from (
                    select f.mine_id, sum(a.kg_per_year) as kg_per_year from annual_figure a join facility f on f.id = a.facility_id
                    where a.inventory_id = :id and a.year = :year group by 1) held
                join facility mine on mine.id = held.mine_id
                join mine_source o on o.mine_id = mine.id
                join source s on s.id = o.source_id and s.same_as is null and s.type = 'VENTILATION_SHAFT'
                where daterange(s.active_from, s.active_to, '[]') && daterange(make_date(:year, 1, 1), make_date(:year + 1, 1, 1))) shafts
            where lat is not null order by id""";

    private static final String OWN_FIGURES = """
            select s.id, st_y(s.position) as lat, st_x(s.position) as lon, f.simulated, p.kg_per_year
            from point_figure p join source given on given.id = p.source_id join source s on s.id = given.standing_id
            join facility f on f.id = s.facility_id
            where p.inventory_id = :id and p.year = :year order by s.id""";

    private record Row(
            String id, @Nullable Double lat, @Nullable Double lon, boolean simulated, double kgPerYear) {}

    private final JdbcClient sql;

    Priors(JdbcClient sql) {
        this.sql = sql;
    }

    /** For a register of whole facilities. */
    public PriorRates splitEvenly(Inventory inventory, InventoryKind.PriorQuery query) {
        return prior(EVEN_SPLIT, inventory, query);
    }

    /** For a register of points. */
    public PriorRates ofEachSource(Inventory inventory, InventoryKind.PriorQuery query) {
        return prior(OWN_FIGURES, inventory, query);
    }

    private PriorRates prior(String select, Inventory inventory, InventoryKind.PriorQuery query) {
        if (query.sector() != null) {
            throw refusal("Only a grid is a prior by sector. Leave the sector out, or give a grid.");
        }
        int year = inventory.requirePriorYear(query.year());
        List<PriorRates.Rate> rates =
                sql.sql(select).params(Map.of("id", inventory.id(), "year", year)).query(Row.class).list().stream()
                        .map(row -> rate(row, inventory, year))
                        .toList();
        if (rates.isEmpty()) {
            throw refusal("The prior gives figures for whole facilities, and none of those in " + year
                    + " has a ventilation shaft with a position. An admin registers the shafts with PUT /sources/{id},"
                    + " or imports an inventory of the type points.");
        }
        Region region = query.region();
        if (region != null) {
            if (region.simulated() != inventory.simulated()) {
                throw refusal("The prior is " + kind(inventory.simulated()) + ", but the region '" + region.id()
                        + "' is " + kind(region.simulated()) + ". Give a prior and a region of one kind.");
            }
            rates = rates.stream()
                    .filter(rate -> region.area().contains(rate.lat(), rate.lon()))
                    .toList();
            if (rates.isEmpty()) {
                throw refusal("The prior has no source in the region '" + region.id() + "' in " + year
                        + ". Give another prior or region.");
            }
        }
        return new PriorRates(inventory.id(), inventory.sha256(), year, rates);
    }

    private static PriorRates.Rate rate(Row row, Inventory inventory, int year) {
        if (row.lat() == null || row.lon() == null) {
            throw refusal("The prior's source '" + row.id()
                    + "' no longer has a position. An admin gives its lat and lon with PUT /sources/" + row.id() + ".");
        }
        if (row.simulated() != inventory.simulated()) {
            throw refusal("The prior is " + kind(inventory.simulated()) + ", but its source '" + row.id()
                    + "' now belongs to a " + kind(row.simulated())
                    + " facility. Give another prior, or have an admin undo that change.");
        }
        return new PriorRates.Rate(row.id(), row.lat(), row.lon(), AnnualFigure.kgPerHour(row.kgPerYear(), year));
    }

    private static String kind(boolean simulated) {
        return simulated ? "simulated" : "real";
    }

    private static Problem refusal(String detail) {
        return Problem.unusable(detail).parameter("parameters.prior");
    }
}

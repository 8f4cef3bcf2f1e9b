package org.firedamp.inventory.register;

import java.util.List;
import java.util.UUID;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Gives an import's figures to the methods that start from a rate for each source. */
@RestController
class Priors {
    /** A facility's figure is split evenly over all its ventilation shafts, as in a comparison. */
    private static final String EVEN_SPLIT = """
            select * from (
                select s.id, st_y(s.position) as lat, st_x(s.position) as lon, false as simulated,
                    f.kg_per_year / count(*) over (partition by f.facility_id) as kg_per_year
                from annual_figure f join source s on s.facility_id = f.facility_id and s.type = 'VENTILATION_SHAFT'
                where f.inventory_id = ? and f.year = ?) shafts
            where lat is not null order by id""";

    private static final String OWN_FIGURES = """
            select s.id, st_y(s.position) as lat, st_x(s.position) as lon, f.simulated, p.kg_per_year
            from point_figure p join source s on s.id = p.source_id join facility f on f.id = s.facility_id
            where p.inventory_id = ? and p.year = ? order by s.id""";

    private record Row(
            String id, @Nullable Double lat, @Nullable Double lon, boolean simulated, double kgPerYear) {}

    private final Inventories inventories;
    private final JdbcClient sql;

    Priors(Inventories inventories, JdbcClient sql) {
        this.inventories = inventories;
        this.sql = sql;
    }

    @GetMapping(PriorRates.PATH)
    PriorRates prior(@PathVariable UUID id, @RequestParam(required = false) @Nullable Integer year) {
        Inventory inventory = inventories.get(id);
        int chosen = inventory
                .year(year)
                .orElseThrow(() -> Problem.unusable("The prior holds the years " + inventory.years()
                                + ". Give one of them as the parameter 'priorYear'.")
                        .parameter("parameters.priorYear"));
        List<Row> rows = sql.sql(inventory.type() == InventoryType.POINTS ? OWN_FIGURES : EVEN_SPLIT)
                .params(id, chosen)
                .query(Row.class)
                .list();
        if (rows.isEmpty()) {
            throw refusal("The prior gives figures for whole facilities, and none of those in " + chosen
                    + " has a ventilation shaft with a position. An admin registers the shafts with PUT /sources/{id},"
                    + " or imports an inventory of the type points.");
        }
        return new PriorRates(
                id,
                inventory.sha256(),
                chosen,
                rows.stream().map(row -> rate(row, inventory, chosen)).toList());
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

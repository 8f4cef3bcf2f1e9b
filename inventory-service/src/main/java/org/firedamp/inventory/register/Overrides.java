package org.firedamp.inventory.register;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Finds the imports that count in place of another, in all that it holds or in a part. */
record Overrides(JdbcClient sql) {
    private static final String SELECT = """
            with standing as (
                select other.* from inventory other join inventory own using (type, simulated)
                where own.id = :id and other.withdrawn_at is null
                    and (other.excerpt, -other.sequence) < (own.excerpt, -own.sequence)),
            figures as (
                select inventory_id, facility_id, year from annual_figure
                union all select p.inventory_id, s.facility_id, p.year
                from point_figure p join source given on given.id = p.source_id join source s on s.id = given.standing_id
                union all select inventory_id, facility_id, year from coal_output),
            rates as (
                select h.inventory_id, s.standing_id, int8range(min(h.start_millis), max(h.end_millis)) as span
                from hourly_figure h join source s on s.id = h.source_id
                where h.inventory_id = :id or h.inventory_id in (select id from standing) group by 1, 2),
            layers as (
                select l.*, st_makeenvelope(lon_edges[1], lat_edges[1], lon_edges[cardinality(lon_edges)],
                    lat_edges[cardinality(lat_edges)]) as extent
                from grid_layer l join grid using (inventory_id))
            select id, name from standing where id in (
                select b.inventory_id from figures a join figures b using (facility_id, year) where a.inventory_id = :id
                union select b.inventory_id from rates a join rates b using (standing_id)
                where a.inventory_id = :id and a.span && b.span
                union select b.inventory_id from layers a join layers b using (sector, year)
                where a.inventory_id = :id and a.extent && b.extent)
            order by sequence desc""";

    /** A sentence for each, the latest first. */
    List<String> of(Inventory inventory) {
        return sql.sql(SELECT)
                .param("id", inventory.id())
                .query((row, number) ->
                        "This file was imported before, and sending it again changes nothing. The import '"
                                + row.getString("name")
                                + "' overrides it where both hold a figure. If that one is wrong,"
                                + " withdraw it with PUT /inventories/" + row.getString("id") + "/withdrawal.")
                .list();
    }
}

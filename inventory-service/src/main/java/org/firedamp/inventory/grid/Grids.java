package org.firedamp.inventory.grid;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.formats.grid.GridReader;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores grids, and finds them. */
@Component
final class Grids {
    private static final int ROWS_AT_ONCE = 128;
    private static final String SELECT = """
            select i.id, i.type, i.name, i.sha256, i.simulated, g.lat_edges, g.lon_edges, l.*
            from grid g join inventory i on i.id = g.inventory_id,
                lateral (select array_agg(sector) as sectors, array_agg(year) as layer_years, array_agg(month) as months
                    from (select * from grid_layer where inventory_id = i.id order by year, sector, month) ordered) l
            """;

    private final JdbcClient sql;
    private final JdbcTemplate batches;

    Grids(JdbcClient sql, JdbcTemplate batches) {
        this.sql = sql;
        this.batches = batches;
    }

    Optional<Grid> find(UUID id) {
        return sql.sql(SELECT + "where i.id = ?").param(id).query(Grids::grid).optional();
    }

    /** The latest first. */
    List<Grid> holding(int year, boolean simulated) {
        return sql.sql(
                        SELECT
                                + "where i.withdrawn_at is null and i.simulated = ? and ? = any (i.years) order by i.sequence desc")
                .params(simulated, year)
                .query(Grids::grid)
                .list();
    }

    List<Grid> all(boolean simulated) {
        return sql.sql(SELECT + "where i.withdrawn_at is null and i.simulated = ?")
                .param(simulated)
                .query(Grids::grid)
                .list();
    }

    /** Belongs in the transaction of the import. */
    void store(UUID id, GridReader.Contents contents, Spool spool) {
        Lattice lattice = contents.lattice();
        sql.sql("insert into grid (inventory_id, lat_edges, lon_edges) values (?, ?, ?)")
                .param(id)
                .param(IntStream.rangeClosed(0, lattice.rows())
                        .mapToDouble(lattice::lat)
                        .toArray())
                .param(IntStream.rangeClosed(0, lattice.columns())
                        .mapToDouble(lattice::lon)
                        .toArray())
                .update();
        insert("grid_layer", id, contents.layers(), layer -> layer, List.of(), layer -> List.of());
        insert(
                "grid_tile",
                id,
                spool.tiles,
                Spool.Packed::layer,
                List.of("first_row", "first_column", "row_count", "column_count", "kg_per_hour", "blank_m2", "content"),
                tile -> List.of(
                        tile.window().firstRow(),
                        tile.window().firstColumn(),
                        tile.window().rows(),
                        tile.window().columns(),
                        tile.kgPerHour(),
                        tile.blankM2(),
                        spool.content(tile)));
        insert(
                "grid_point",
                id,
                spool.points,
                Spool.Point::layer,
                List.of("lat", "lon", "kg_per_hour"),
                point -> List.of(point.lat(), point.lon(), point.kgPerHour()));
    }

    /** Each row starts with the import and its layer. */
    private <T> void insert(
            String table,
            UUID id,
            List<T> items,
            Function<T, Layer> layerOf,
            List<String> columns,
            Function<T, List<Object>> values) {
        String statement = "insert into " + table + " (inventory_id, sector, year, month"
                + columns.stream().map(", "::concat).collect(Collectors.joining())
                + ") values (?, ?, ?, ?" + ", ?".repeat(columns.size()) + ")";
        for (int from = 0; from < items.size(); from += ROWS_AT_ONCE) {
            List<@Nullable Object[]> rows = new ArrayList<>();
            for (T item : items.subList(from, Math.min(items.size(), from + ROWS_AT_ONCE))) {
                Layer layer = layerOf.apply(item);
                List<Object> row = new ArrayList<>(List.of(
                        id,
                        layer.sector(),
                        layer.period().year(),
                        layer.period().month()));
                row.addAll(values.apply(item));
                rows.add(row.toArray());
            }
            batches.batchUpdate(statement, rows);
        }
    }

    private static Grid grid(ResultSet row, int number) throws SQLException {
        String[] sectors = (String[]) row.getArray("sectors").getArray();
        Integer[] years = (Integer[]) row.getArray("layer_years").getArray();
        Integer[] months = (Integer[]) row.getArray("months").getArray();
        return new Grid(
                row.getObject("id", UUID.class),
                row.getString("type"),
                row.getString("name"),
                row.getString("sha256"),
                row.getBoolean("simulated"),
                new Lattice(edges(row, "lat_edges"), edges(row, "lon_edges")),
                IntStream.range(0, sectors.length)
                        .mapToObj(i -> new Layer(sectors[i], new Period(years[i], months[i])))
                        .toList());
    }

    private static double[] edges(ResultSet row, String column) throws SQLException {
        return Stream.of((Double[]) row.getArray(column).getArray())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}

package org.firedamp.inventory.grid;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.formats.grid.GridReader;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.grid.Window;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores grids, and finds them. */
@Component
final class Grids {
    private static final int TILES_AT_ONCE = 128;
    private static final int SMALL_ROWS_AT_ONCE = 2048;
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
        return sql.sql(SELECT + "where i.simulated = ? and ? = any (i.years) order by i.sequence desc")
                .params(simulated, year)
                .query(Grids::grid)
                .list();
    }

    List<Grid> all(boolean simulated) {
        return sql.sql(SELECT + "where i.simulated = ?").param(simulated).query(Grids::grid).list();
    }

    /** Belongs in the transaction of the import. */
    void store(UUID id, GridReader.Contents contents, Spool spool) {
        Lattice lattice = contents.lattice();
        sql.sql("insert into grid (inventory_id, lat_edges, lon_edges) values (?, ?, ?)")
                .param(id)
                .param(IntStream.rangeClosed(0, lattice.rows()).mapToDouble(lattice::lat).toArray())
                .param(IntStream.rangeClosed(0, lattice.columns()).mapToDouble(lattice::lon).toArray())
                .update();
        batches.batchUpdate(
                "insert into grid_layer (inventory_id, sector, year, month) values (?, ?, ?, ?)",
                contents.layers(),
                SMALL_ROWS_AT_ONCE,
                (statement, layer) -> set(statement, id, layer));
        batches.batchUpdate("""
                insert into grid_tile (inventory_id, sector, year, month, first_row, first_column, row_count,
                    column_count, kg_per_hour, blank_m2, content)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", spool.tiles, TILES_AT_ONCE, (statement, tile) -> {
            Window window = tile.window();
            set(
                    statement,
                    id,
                    tile.layer(),
                    window.firstRow(),
                    window.firstColumn(),
                    window.rows(),
                    window.columns(),
                    tile.kgPerHour(),
                    tile.blankM2(),
                    spool.content(tile));
        });
        batches.batchUpdate(
                "insert into grid_point (inventory_id, sector, year, month, lat, lon, kg_per_hour)"
                        + " values (?, ?, ?, ?, ?, ?, ?)",
                spool.points,
                SMALL_ROWS_AT_ONCE,
                (statement, point) -> set(statement, id, point.layer(), point.lat(), point.lon(), point.kgPerHour()));
    }

    private static void set(PreparedStatement statement, UUID id, Layer layer, Object... rest)
            throws SQLException {
        Object[] values = Stream.concat(
                        Stream.<Object>of(id, layer.sector(), layer.period().year(), layer.period().month()),
                        Stream.of(rest))
                .toArray();
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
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
        return Stream.of((Double[]) row.getArray(column).getArray()).mapToDouble(Double::doubleValue).toArray();
    }
}

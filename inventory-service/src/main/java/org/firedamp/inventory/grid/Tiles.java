package org.firedamp.inventory.grid;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.grid.Tile;
import org.firedamp.formats.grid.Window;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads a grid's values within an area. The layers of one call are of one year, and there is at least one. */
@Component
final class Tiles {
    private static final String OF_LAYERS =
            " where inventory_id = :id and year = :year and sector = any (:sectors) and month = any (:months) ";

    /** One layer within an area: the mean rate, and the area of the cells with no value. */
    record Amount(double kgPerHour, double blankM2) {
        static final Amount NONE = new Amount(0, 0);

        Amount plus(Amount other) {
            return new Amount(kgPerHour + other.kgPerHour, blankM2 + other.blankM2);
        }
    }

    private final JdbcClient sql;

    Tiles(JdbcClient sql) {
        this.sql = sql;
    }

    /** A layer that emits nothing there may be absent. */
    Map<Layer, Amount> amounts(Grid grid, Overlay overlay, List<Layer> layers) {
        Lattice lattice = grid.lattice();
        Map<Layer, Amount> amounts = new HashMap<>();
        List<Window> inside = new ArrayList<>();
        for (Window window : windows(grid, overlay, layers)) {
            double[] shares = overlay.shares(window);
            int[] cells = shared(shares);
            if (Arrays.stream(shares).allMatch(share -> share == 1)) {
                inside.add(window);
            } else if (cells.length > 0) {
                double[] rowM2PerDeg = IntStream.range(0, window.rows())
                        .mapToDouble(row -> lattice.rowM2PerDeg(window.firstRow() + row))
                        .toArray();
                unpack(grid, window, layers, (layer, tile) -> {
                    double kgPerHour = 0;
                    double blankM2 = 0;
                    for (int cell : cells) {
                        float value = tile.kgPerHour(cell);
                        if (Float.isNaN(value)) {
                            blankM2 += shares[cell]
                                    * rowM2PerDeg[cell / window.columns()]
                                    * lattice.widthDeg(window.column(cell));
                        } else {
                            kgPerHour += shares[cell] * value;
                        }
                    }
                    amounts.merge(layer, new Amount(kgPerHour, blankM2), Amount::plus);
                });
            }
        }
        if (!inside.isEmpty()) {
            select("""
                            select sector, year, month, sum(kg_per_hour) as kg_per_hour, sum(blank_m2) as blank_m2
                            from grid_tile natural join unnest(:firstRows, :firstColumns, :rows, :columns)
                                inside (first_row, first_column, row_count, column_count)
                            """ + OF_LAYERS + "group by sector, year, month", grid, layers)
                    .param("firstRows", each(inside, Window::firstRow))
                    .param("firstColumns", each(inside, Window::firstColumn))
                    .param("rows", each(inside, Window::rows))
                    .param("columns", each(inside, Window::columns))
                    .query((RowCallbackHandler) row -> amounts.merge(
                            layer(row),
                            new Amount(row.getDouble("kg_per_hour"), row.getDouble("blank_m2")),
                            Amount::plus));
        }
        points(grid, overlay, layers)
                .forEach(point -> amounts.merge(point.layer(), new Amount(point.kgPerHour(), 0), Amount::plus));
        return amounts;
    }

    /** The layers' kilograms in each block of cells, as far as it lies inside. Point sources are not among them. */
    Map<Block, Double> kgByBlock(Grid grid, Overlay overlay, List<Layer> layers, int side) {
        Map<Block, Double> blocks = new TreeMap<>(Block.ORDER);
        for (Window window : windows(grid, overlay, layers)) {
            double[] shares = overlay.shares(window);
            int[] cells = shared(shares);
            if (cells.length == 0) {
                continue;
            }
            double[] kg = new double[window.cells()];
            unpack(grid, window, layers, (layer, tile) -> {
                int hours = layer.period().hours();
                for (int cell : cells) {
                    float value = tile.kgPerHour(cell);
                    kg[cell] += Float.isNaN(value) ? 0 : (double) value * hours;
                }
            });
            for (int cell : cells) {
                if (kg[cell] > 0) {
                    blocks.merge(
                            Block.of(window.row(cell), window.column(cell), side),
                            shares[cell] * kg[cell],
                            Double::sum);
                }
            }
        }
        return blocks;
    }

    List<Spool.Point> points(Grid grid, Overlay overlay, List<Layer> layers) {
        Window bounds = overlay.bounds();
        Set<Layer> wanted = Set.copyOf(layers);
        return select(
                        "select * from grid_point" + OF_LAYERS
                                + "and lat between :south and :north order by lat, lon, sector, month, kg_per_hour",
                        grid,
                        layers)
                .param("south", grid.lattice().lat(bounds.firstRow()))
                .param("north", grid.lattice().lat(bounds.firstRow() + bounds.rows()))
                .query((row, number) -> new Spool.Point(
                        layer(row), row.getDouble("lat"), row.getDouble("lon"), row.getDouble("kg_per_hour")))
                .list()
                .stream()
                .filter(point -> wanted.contains(point.layer()) && overlay.holds(point.lat(), point.lon()))
                .toList();
    }

    private List<Window> windows(Grid grid, Overlay overlay, List<Layer> layers) {
        Window bounds = overlay.bounds();
        return select(
                        "select distinct first_row, first_column, row_count, column_count from grid_tile" + OF_LAYERS
                                + """
                        and first_row > :row - :side and first_row < :row + :rows
                        and first_column > :column - :side and first_column < :column + :columns
                        order by 1, 2, 3, 4""",
                        grid,
                        layers)
                .param("side", Tile.MOST_SIDE)
                .param("row", bounds.firstRow())
                .param("rows", bounds.rows())
                .param("column", bounds.firstColumn())
                .param("columns", bounds.columns())
                .query((row, number) -> new Window(row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4)))
                .list()
                .stream()
                .filter(overlay::touches)
                .toList();
    }

    private void unpack(Grid grid, Window window, List<Layer> layers, BiConsumer<Layer, Tile> reader) {
        Set<Layer> wanted = Set.copyOf(layers);
        select("select sector, year, month, content from grid_tile" + OF_LAYERS + """
                        and first_row = :row and first_column = :column and row_count = :rows and column_count = :columns
                        order by sector, month""", grid, layers)
                .param("row", window.firstRow())
                .param("column", window.firstColumn())
                .param("rows", window.rows())
                .param("columns", window.columns())
                .query((RowCallbackHandler) row -> {
                    if (wanted.contains(layer(row))) {
                        reader.accept(layer(row), Tile.unpack(row.getBytes("content"), window));
                    }
                });
    }

    private JdbcClient.StatementSpec select(String statement, Grid grid, List<Layer> layers) {
        return sql.sql(statement)
                .param("id", grid.id())
                .param("year", layers.get(0).period().year())
                .param("sectors", layers.stream().map(Layer::sector).distinct().toArray(String[]::new))
                .param(
                        "months",
                        layers.stream()
                                .mapToInt(layer -> layer.period().month())
                                .distinct()
                                .toArray());
    }

    private static int[] shared(double[] shares) {
        return IntStream.range(0, shares.length)
                .filter(cell -> shares[cell] > 0)
                .toArray();
    }

    private static int[] each(Collection<Window> windows, ToIntFunction<Window> part) {
        return windows.stream().mapToInt(part).toArray();
    }

    private static Layer layer(ResultSet row) throws SQLException {
        return new Layer(row.getString("sector"), new Period(row.getInt("year"), row.getInt("month")));
    }
}

package org.firedamp.launcher.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tools.jackson.databind.JsonNode;

/** Rows of JSON in aligned columns. No cell is cut, and a column that holds nothing is left out. */
public final class Table {
    private record Column(List<String> cells, boolean flushRight, int width) {
        String padded(int row) {
            String cell = cells.get(row);
            String gap = " ".repeat(width - widthOf(cell));
            return flushRight ? gap + cell : cell + gap;
        }
    }

    private final List<JsonNode> rows;
    private final List<Column> columns = new ArrayList<>();

    public Table(Iterable<JsonNode> rows) {
        this.rows = StreamSupport.stream(rows.spliterator(), false).toList();
    }

    public Table text(String heading, Function<JsonNode, String> cell) {
        return add(heading, cell, false);
    }

    public Table figure(String heading, Function<JsonNode, String> cell) {
        return add(heading, cell, true);
    }

    private Table add(String heading, Function<JsonNode, String> cell, boolean flushRight) {
        List<String> cells = Stream.concat(Stream.of(heading), rows.stream().map(cell))
                .map(Plain::line)
                .toList();
        if (cells.stream().skip(1).anyMatch(text -> !text.isEmpty() && !text.equals(Cells.ABSENT))) {
            int width = cells.stream().mapToInt(Table::widthOf).max().orElseThrow();
            columns.add(new Column(cells, flushRight, width));
        }
        return this;
    }

    List<String> lines() {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.size() + 1)
                .mapToObj(row -> String.join(
                                "  ",
                                columns.stream()
                                        .map(column -> column.padded(row))
                                        .toList())
                        .stripTrailing())
                .toList();
    }

    /** An accent that stands apart takes no room, and a Chinese character that of two letters. */
    static int widthOf(String text) {
        return text.codePoints()
                .map(character -> Character.getType(character) == Character.NON_SPACING_MARK
                        ? 0
                        : Character.isIdeographic(character) ? 2 : 1)
                .sum();
    }
}

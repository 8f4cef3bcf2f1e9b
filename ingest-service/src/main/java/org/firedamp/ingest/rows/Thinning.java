package org.firedamp.ingest.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.samples.Kind;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Fewer rows for a plot. The range is cut into runs of equally many rows, and each run gives its lowest and its highest:
 * taking every nth row would lose a plume that is a few samples wide.
 */
final class Thinning {
    private static final int MOST_ROWS = 100_000;

    private final RowRange range;
    private final int maxRows;
    private final Column column;
    private final List<Row> kept = new ArrayList<>();
    private long seen;
    private @Nullable Row lowest;
    private @Nullable Row highest;

    private Thinning(RowRange range, int maxRows, Column column) {
        this.range = range;
        this.maxRows = maxRows;
        this.column = column;
    }

    static Optional<Thinning> of(RowRange range, @Nullable Integer maxRows, @Nullable String thinBy) {
        if (maxRows == null && thinBy == null) {
            return Optional.empty();
        }
        if (maxRows == null || maxRows < 2 || maxRows > MOST_ROWS) {
            throw Problem.badParameter("maxRows", "To thin rows, give 'maxRows' from 2 to " + MOST_ROWS + ".");
        }
        List<Column> numeric =
                range.columns().stream().filter(column -> !column.isText()).toList();
        Stream<Column> wanted = thinBy != null
                ? Column.withHeader(thinBy).stream()
                : Stream.concat(
                        Kind.withId(range.dataset().kind()).orElseThrow().required().stream()
                                .flatMap(field -> field.column().stream()),
                        numeric.stream());
        Column column = wanted.filter(numeric::contains)
                .findFirst()
                .orElseThrow(() -> Problem.badParameter(
                        "thinBy",
                        "'thinBy' must be one of "
                                + numeric.stream().map(Column::header).collect(Collectors.joining(", ")) + "."));
        return Optional.of(new Thinning(range, maxRows, column));
    }

    List<Row> rows() {
        long count = range.count();
        long runs = count <= maxRows ? count : maxRows / 2;
        range.forEach(-1, Long.MAX_VALUE, row -> {
            consider(row);
            if (seen * runs / count != (seen + 1) * runs / count) {
                endRun();
            }
            seen++;
        });
        return kept;
    }

    private void consider(Row row) {
        double value = valueOf(row);
        boolean present = !Double.isNaN(value);
        if (lowest == null || (present && !(value >= valueOf(lowest)))) {
            lowest = row;
        }
        if (highest == null || (present && !(value <= valueOf(highest)))) {
            highest = row;
        }
    }

    private void endRun() {
        Stream.of(lowest, highest)
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparingLong(Row::number))
                .map(Row::detached)
                .forEach(kept::add);
        lowest = null;
        highest = null;
    }

    private double valueOf(Row row) {
        return row.chunk().number(column, row.index());
    }
}

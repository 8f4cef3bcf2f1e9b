package org.firedamp.ingest.rows;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.ingest.dataset.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * One row, as a view of its chunk.
 *
 * @param number its place in the dataset, from 0
 */
@Schema(description = "The time and each canonical column of the dataset. A missing value is null.")
public record Row(long number, List<Column> columns, Observations chunk, int index) {
    /** The first rows of a dataset, from its first chunk. */
    public static List<Row> first(int most, Dataset dataset, Observations chunk) {
        List<Column> columns = columnsOf(dataset);
        return IntStream.range(0, Math.min(most, chunk.size()))
                .mapToObj(index -> new Row(index, columns, chunk, index))
                .toList();
    }

    static List<Column> columnsOf(Dataset dataset) {
        return dataset.columns().keySet().stream()
                .map(header -> Column.withHeader(header).orElseThrow())
                .toList();
    }

    /** A row with an end has a start, so that our own CSV can be uploaded again. */
    static String timeHeader(List<Column> columns) {
        return columns.contains(Column.END) ? "start" : "time";
    }

    /** The same row without the rest of its chunk, to be kept. */
    Row detached() {
        return new Row(number, columns, chunk.slice(index, index + 1), 0);
    }

    @JsonValue
    Map<String, @Nullable Object> cells() {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        cells.put(timeHeader(columns), chunk.time(index));
        columns.forEach(column -> cells.put(column.header(), cell(column)));
        return cells;
    }

    private @Nullable Object cell(Column column) {
        if (column.isText()) {
            String text = chunk.text(column, index);
            return text.isEmpty() ? null : text;
        }
        double value = chunk.number(column, index);
        if (Double.isNaN(value)) {
            return null;
        }
        return column == Column.END ? Instant.ofEpochMilli((long) value) : (Object) value;
    }
}

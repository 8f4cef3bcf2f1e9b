package org.firedamp.ingest.rows;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.jspecify.annotations.Nullable;

/**
 * One row, as a view of its chunk.
 *
 * @param number its place in the dataset, from 0
 */
@Schema(description = "The time and each canonical column of the dataset. A missing value is null.")
record Row(long number, List<Column> columns, Observations chunk, int index) {

    /** A row with an end has a start, so that our own CSV can be uploaded again. */
    static String timeHeader(List<Column> columns) {
        return columns.contains(Column.END) ? "start" : "time";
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

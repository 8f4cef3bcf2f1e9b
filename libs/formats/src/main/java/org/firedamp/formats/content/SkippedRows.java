package org.firedamp.formats.content;

import java.util.List;

/** The rows that were left out for one reason, and the lines of the first few. */
public record SkippedRows(String reason, long count, List<Long> firstLines) {
    public SkippedRows {
        firstLines = List.copyOf(firstLines);
    }
}

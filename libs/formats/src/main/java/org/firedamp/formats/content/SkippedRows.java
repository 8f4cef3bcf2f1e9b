package org.firedamp.formats.content;

import java.util.List;
import java.util.Objects;

/**
 * The rows that were left out for one reason, and the lines of the first few.
 *
 * @param firstFiles in a zip, the file of each of those lines; or else empty
 */
public record SkippedRows(String reason, long count, List<Long> firstLines, List<String> firstFiles) {
    public SkippedRows {
        firstLines = List.copyOf(firstLines);
        // A stored report may lack the files.
        firstFiles = List.copyOf(Objects.requireNonNullElse(firstFiles, List.of()));
    }

    public SkippedRows(String reason, long count, List<Long> firstLines) {
        this(reason, count, firstLines, List.of());
    }
}

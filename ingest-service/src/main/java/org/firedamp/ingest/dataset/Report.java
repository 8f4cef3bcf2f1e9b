package org.firedamp.ingest.dataset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.ColumnSummary;

/** How a file was read, as it is stored with its dataset. */
record Report(
        int version,
        String format,
        Map<String, String> options,
        List<String> sources,
        Map<String, ColumnSummary> columns,
        List<SkippedRows> skipped,
        List<String> warnings) {

    private static final int VERSION = 1;

    static Report of(ParsedDataset parsed, ReadOptions options, List<String> moreWarnings) {
        Map<String, ColumnSummary> columns = new LinkedHashMap<>();
        parsed.summary().columns().forEach((column, summary) -> columns.put(column.header(), summary));
        return new Report(
                VERSION,
                parsed.format(),
                options.asMap(),
                List.copyOf(parsed.summary().sources()),
                columns,
                parsed.skipped(),
                Stream.concat(moreWarnings.stream(), parsed.warnings().stream()).toList());
    }
}

package org.firedamp.formats.rates;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Table;

/**
 * A whole table of {@code source, start, end, rate_kg_h, sigma_kg_h}, in the file's order. It has at least one rate.
 *
 * <p>The option {@code source} stands in for that column. Without {@code end} each row is a snapshot.
 */
public record RateTable(List<Rate> rates, long rowsSkipped, List<SkippedRows> skipped, List<String> warnings) {
    private static final int BYTES_PER_RATE = 200;

    public static RateTable read(Path file, ReadOptions options) {
        long maxRows = options.limits().memoryBytes() / BYTES_PER_RATE;
        try (Table table = Table.open(file, options, RateRows.header(options))) {
            RateRows rows = new RateRows(table, options);
            List<Rate> rates = new ArrayList<>();
            for (Rate rate = rows.next(); rate != null; rate = rows.next()) {
                if (rates.size() >= maxRows) {
                    throw new LimitExceededException(
                            "The table has more than the limit of " + maxRows + " rows. Send it in parts.");
                }
                rates.add(rate);
            }
            Findings findings = table.findings();
            if (rates.isEmpty()) {
                throw findings.nothingUsable();
            }
            return new RateTable(List.copyOf(rates), findings.rowsSkipped(), findings.skipped(), findings.warnings());
        }
    }
}

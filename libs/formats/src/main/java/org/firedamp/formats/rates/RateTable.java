package org.firedamp.formats.rates;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A whole table of estimates, in the file's order. It has at least one.
 *
 * <p>The option {@code source} stands in for that column. Without {@code end} each row is a snapshot.
 */
public record RateTable(List<StatedEstimate> estimates, Findings findings) {
    private static final int BYTES_PER_RATE = 200;

    /** What stands in for a cell that is blank, or a column that is absent. */
    public record Defaults(
            @Nullable String facility, @Nullable String region, StatedEstimate.Labels labels) {
        public static final Defaults NONE = new Defaults(null, null, StatedEstimate.Labels.NONE);
    }

    public static RateTable read(Path file, ReadOptions options, Defaults defaults) {
        try (Table table = Table.open(file, options, RateRows.header(options))) {
            EstimateRows rows = new EstimateRows(table, options, defaults);
            List<StatedEstimate> estimates = new ArrayList<>();
            for (StatedEstimate estimate = rows.next(); estimate != null; estimate = rows.next()) {
                requireRoom(estimates.size(), options);
                estimates.add(estimate);
            }
            if (estimates.isEmpty()) {
                throw table.findings().nothingUsable();
            }
            return new RateTable(List.copyOf(estimates), table.findings());
        }
    }

    /** Refuses a file if one more estimate than those held would pass the limit of memory. */
    public static void requireRoom(int held, ReadOptions options) {
        long maxRows = options.limits().memoryBytes() / BYTES_PER_RATE;
        if (held >= maxRows) {
            throw new LimitExceededException(
                    "The table has more than the limit of " + maxRows + " rows. Send it in parts.");
        }
    }
}

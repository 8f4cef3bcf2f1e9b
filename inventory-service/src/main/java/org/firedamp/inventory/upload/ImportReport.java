package org.firedamp.inventory.upload;

import java.util.List;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.SkippedRows;

/**
 * What became of a file's rows.
 *
 * @param rows the rows that were used
 */
public record ImportReport(long rows, long rowsSkipped, List<SkippedRows> skipped, List<String> warnings) {
    public static ImportReport of(long rows, Findings findings) {
        return new ImportReport(rows, findings.rowsSkipped(), findings.skipped(), findings.warnings());
    }
}

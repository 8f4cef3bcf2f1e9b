package org.firedamp.formats.table;

import org.firedamp.formats.content.Findings;

/** Catches rows whose cells have shifted or been cut, since those give wrong numbers that look right. */
final class RowShapes {
    /** After so many rows, a last cell shorter than all before it is more likely cut than small. */
    private static final int ROWS_TO_KNOW_A_COLUMN = 50;

    private final byte separator;
    private final int columns;
    private final Findings findings;
    private long rows;
    private long fullRows;
    private int shortestLastCell = Integer.MAX_VALUE;
    /** The cells in the first row, which may run on into columns without a name. */
    private int firstCount;

    RowShapes(Layout layout, Findings findings) {
        this.separator = layout.separator();
        this.columns = layout.header().names().size();
        this.findings = findings;
    }

    boolean isSound(Cells cells) {
        if (separator == 0) {
            return true;
        }
        if (rows++ == 0) {
            firstCount = cells.count();
        }
        if (cells.count() > columns && isShifted(cells)) {
            findings.skip("the row has more cells than the header has names", cells.line);
            return false;
        }
        if (cells.count() < columns) {
            return isShortRowSound(cells);
        }
        int length = cells.length(columns - 1);
        if (!cells.terminated && cells.count() == columns && fullRows > 0 && isCutNumber(cells, length)) {
            if (fullRows >= ROWS_TO_KNOW_A_COLUMN) {
                findings.skip("the last line is cut", cells.line);
                return false;
            }
            findings.note(
                    "the last line has no line end and its last number is short: check that it is whole", cells.line);
        }
        fullRows++;
        shortestLastCell = length == 0 ? shortestLastCell : Math.min(shortestLastCell, length);
        return true;
    }

    /** Words past the last name are a remark; a number there means that a cell was split, as by a decimal comma. */
    private boolean isShifted(Cells cells) {
        for (int cell = columns; cell < cells.count(); cell++) {
            if (cells.isNumeric(cell)) {
                return true;
            }
        }
        return separator == ','
                && cells.count() > firstCount
                && cells.width() > columns
                && cells.isNumeric(columns - 1);
    }

    private boolean isCutNumber(Cells cells, int length) {
        return cells.isNumeric(columns - 1) && length < shortestLastCell && shortestLastCell < Integer.MAX_VALUE;
    }

    private boolean isShortRowSound(Cells cells) {
        if (!cells.terminated && cells.count() < firstCount) {
            findings.skip("the last line is cut", cells.line);
            return false;
        }
        // Between blanks an empty cell leaves no trace, and among full rows a short one was broken off.
        if (separator == DelimitedRows.BLANKS || (fullRows >= ROWS_TO_KNOW_A_COLUMN && rows - fullRows < 0.05 * rows)) {
            findings.skip("the row has fewer cells than the header has names", cells.line);
            return false;
        }
        if (cells.numericCount(2) == 2) {
            findings.note(
                    "there are fewer cells than the header has names; the last columns are read as empty", cells.line);
        }
        return true;
    }
}

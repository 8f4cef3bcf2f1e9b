package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.function.Supplier;
import org.firedamp.formats.content.UnusableContentException;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers under the right decimal mark. Most spell it out; for one such as 1,234 the other cells of its column
 * decide, then the other columns, and where neither does the file is refused.
 */
final class Numbers {
    private static final int SAMPLE_ROWS = 1000;
    private static final int POINT = 1;
    private static final int COMMA = 2;

    private final Numeral numeral = new Numeral();
    private final Layout layout;
    private final Supplier<Rows> data;
    private final char given;
    /** For each column, the mark that its ambiguous cells are read under, once there has been one. */
    private final char[] settled;

    Numbers(Layout layout, Supplier<Rows> data, @Nullable Character given) {
        this.layout = layout;
        this.data = data;
        this.given = given == null ? Numeral.NO_MARK : given;
        this.settled = new char[layout.header().names().size()];
    }

    /** NaN for a cell that is no number. After a number, see {@link #suffix}. */
    double read(Cells cells, int column) {
        if (column >= settled.length || !numeral.read(cells, column)) {
            return Double.NaN;
        }
        char mark = settled[column];
        if (numeral.ambiguous) {
            if (mark == Numeral.NO_MARK) {
                mark = given != Numeral.NO_MARK ? given : settle(cells, column);
                settled[column] = mark;
            }
            return mark == numeral.mark ? numeral.value : Math.rint(numeral.value * 1000);
        }
        if (mark != numeral.mark
                && mark != Numeral.NO_MARK
                && numeral.mark != Numeral.NO_MARK
                && given == Numeral.NO_MARK
                && numeral.suffix.isEmpty()) {
            throw refusal(cells, column, " has another decimal mark than the numbers before it");
        }
        return numeral.value;
    }

    /** What followed the last number. */
    String suffix() {
        return numeral.suffix;
    }

    /** The digits after the last number's mark. */
    int decimals() {
        return numeral.decimals;
    }

    private char settle(Cells current, int column) {
        Numeral other = new Numeral();
        int inColumn = 0;
        int inFile = 0;
        try (Rows rows = data.get()) {
            for (long row = 1; rows.next(); row++) {
                inColumn |= evidence(other, rows.cells(), column);
                for (int cell = 0; cell < rows.cells().count() && (row <= SAMPLE_ROWS || inFile == 0); cell++) {
                    inFile |= evidence(other, rows.cells(), cell);
                }
                if (row >= SAMPLE_ROWS && (inColumn != 0 || fromFile(inFile) != Numeral.NO_MARK)) {
                    break;
                }
            }
        }
        char mark = inColumn == 0 ? fromFile(inFile) : markOf(inColumn);
        if (mark == Numeral.NO_MARK) {
            throw refusal(current, column, " may have decimals or grouped thousands, and the file does not show which");
        }
        return mark;
    }

    /** Where commas separate the cells, a point is a decimal point unless a decimal comma shows otherwise. */
    private char fromFile(int evidence) {
        return evidence == 0 && layout.separator() == ',' && numeral.mark == '.' ? '.' : markOf(evidence);
    }

    private static char markOf(int evidence) {
        return evidence == POINT ? '.' : evidence == COMMA ? ',' : Numeral.NO_MARK;
    }

    private static int evidence(Numeral numeral, Cells cells, int cell) {
        if (!cells.isNumeric(cell) || !numeral.read(cells, cell) || numeral.ambiguous || !numeral.suffix.isEmpty()) {
            return 0;
        }
        return numeral.mark == '.' ? POINT : numeral.mark == ',' ? COMMA : 0;
    }

    private UnusableContentException refusal(Cells cells, int column, String cause) {
        return new UnusableContentException(
                        quote(cells.text(column)) + cause + ". Give decimalMark=point or decimalMark=comma.")
                .atLine(cells.line)
                .inColumn(layout.header().label(column))
                .settledBy("decimalMark");
    }
}

package org.firedamp.formats.table;

import java.util.List;
import java.util.function.Supplier;
import org.firedamp.formats.content.Limits;

/** The layout of a text whose format declares its columns: only the separator is left to find. */
final class DeclaredLayout {
    private static final byte[] SEPARATORS = {';', ',', '\t', DelimitedRows.BLANKS};

    private DeclaredLayout() {}

    static Layout of(TextFile text, Header header, Limits limits) {
        int columns = header.names().size();
        byte best = DelimitedRows.BLANKS;
        int widest = 0;
        for (byte separator : SEPARATORS) {
            try (Rows rows = new DelimitedRows(text, separator, limits)) {
                int width = Math.min(columns, widthOfFirstRows(rows, header.line()));
                if (width > widest) {
                    widest = width;
                    best = separator;
                }
            }
        }
        byte separator = best;
        Supplier<Rows> lines = () -> new DelimitedRows(text, separator, limits);
        boolean wrapped = widest < columns && (separator == DelimitedRows.BLANKS || widest == 1);
        return of(wrapped ? () -> new WrappedRows(lines.get(), header.line(), columns) : lines, separator, header);
    }

    static Layout of(Supplier<Rows> rows, byte separator, Header header) {
        return new Layout(rows, separator, List.of(), header, List.of(), header.line());
    }

    private static int widthOfFirstRows(Rows rows, long lastHeaderLine) {
        int width = 0;
        while (rows.next() && rows.cells().line <= lastHeaderLine + 10) {
            width = rows.cells().line > lastHeaderLine
                    ? Math.max(width, rows.cells().width())
                    : 0;
        }
        return width;
    }
}

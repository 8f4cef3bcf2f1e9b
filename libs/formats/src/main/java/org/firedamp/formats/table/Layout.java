package org.firedamp.formats.table;

import java.util.List;
import java.util.function.Supplier;

/**
 * Where a table is in its file.
 *
 * @param rows opens a new pass over the whole file
 * @param separator zero for a workbook
 * @param preamble the rows above the header
 * @param units the row of units, or else empty
 * @param lastHeaderLine the data begins after it
 */
record Layout(
        Supplier<Rows> rows,
        byte separator,
        List<List<String>> preamble,
        Header header,
        List<String> units,
        long lastHeaderLine) {}

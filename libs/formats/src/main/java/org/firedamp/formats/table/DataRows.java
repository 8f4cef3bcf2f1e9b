package org.firedamp.formats.table;

import java.util.List;
import org.firedamp.formats.content.UnusableContentException;

/** The rows under the header, without empty rows, comments, and repeats of the titles, the header or the units. */
final class DataRows implements Rows {
    private final Layout layout;
    private final HeaderRule rule;
    private final Rows rows;
    private final Cells cells;

    DataRows(Layout layout, HeaderRule rule) {
        this.layout = layout;
        this.rule = rule;
        this.rows = layout.rows().get();
        this.cells = rows.cells();
    }

    @Override
    public boolean next() {
        while (rows.next()) {
            if (cells.line > layout.lastHeaderLine() && (cells.isNumeric(0) || isData())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Cells cells() {
        return cells;
    }

    @Override
    public void close() {
        rows.close();
    }

    private boolean isData() {
        List<String> names = layout.header().names();
        String first = cells.text(0);
        if (first.startsWith("# ") || (first.startsWith("#") && cells.width() * 2 <= names.size())) {
            return false;
        }
        if (cells.numericCount(1) == 1 && (first.isEmpty() || !first.equals(names.get(0)))) {
            return true;
        }
        List<String> texts = cells.texts();
        if (texts.stream().allMatch(text -> text.chars().allMatch(c -> c == '-' || c == '=' || c == '`'))
                || texts.equals(layout.units())
                || layout.preamble().contains(texts)) {
            return false;
        }
        return !isHeaderAgain(new Header(cells.line, texts, List.of()));
    }

    /** Files joined end to end repeat their header. One that differs would put values in the wrong columns. */
    private boolean isHeaderAgain(Header row) {
        Header header = layout.header();
        if (row.names().size() == header.names().size()
                && row.columns().allMatch(column -> row.key(column).equals(header.key(column)))) {
            return true;
        }
        if (row.names().size() >= 2
                && row.columns().anyMatch(column -> header.has(row.label(column)))
                && rule.accepts(row)) {
            throw new UnusableContentException("A second header differs from the one on line " + header.line()
                            + ". Send each table as a file of its own.")
                    .atLine(cells.line);
        }
        return false;
    }
}

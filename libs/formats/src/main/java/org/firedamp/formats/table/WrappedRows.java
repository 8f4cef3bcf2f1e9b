package org.firedamp.formats.table;

import java.nio.charset.StandardCharsets;
import org.firedamp.formats.content.UnusableContentException;

/** Joins the lines of records that run over several, as NASA Ames files keep to 132 characters a line. */
final class WrappedRows implements Rows {
    private static final int MAX_NUMBER_BYTES = 100;

    private final Rows lines;
    private final long lastHeaderLine;
    private final int columns;
    private final Cells record;

    WrappedRows(Rows lines, long lastHeaderLine, int columns) {
        this.lines = lines;
        this.lastHeaderLine = lastHeaderLine;
        this.columns = columns;
        this.record = new Cells(() -> StandardCharsets.ISO_8859_1, columns);
        this.record.bytes = new byte[(columns + 1) * MAX_NUMBER_BYTES];
    }

    @Override
    public boolean next() {
        Cells line = lines.cells();
        record.clear();
        int filled = 0;
        while (record.count() < columns && lines.next()) {
            if (line.line <= lastHeaderLine) {
                continue;
            }
            if (record.count() == 0) {
                record.line = line.line;
            }
            for (int cell = 0; cell < line.width(); cell++) {
                int length = line.length(cell);
                if (record.count() == columns || length > MAX_NUMBER_BYTES) {
                    throw new UnusableContentException("The record that begins here does not have the " + columns
                                    + " numbers that the header announces. Send the file as it was published.")
                            .atLine(record.line);
                }
                System.arraycopy(line.bytes, line.start(cell), record.bytes, filled, length);
                record.add(filled, filled + length, Cells.Type.PLAIN);
                filled += length;
            }
            record.terminated = line.terminated;
        }
        record.bytes[filled] = '\n';
        return record.count() > 0;
    }

    @Override
    public Cells cells() {
        return record;
    }

    @Override
    public void close() {
        lines.close();
    }
}

package org.firedamp.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;

/** An xlsx workbook whose sheets read as rows of text: dates in ISO 8601, and percentages as they are shown. */
final class Workbook implements AutoCloseable {
    private static final double LAST_SERIAL = 2_958_465;

    private enum Style {
        NUMBER,
        PERCENT,
        DATE
    }

    private final ReadableWorkbook book;
    private final Limits limits;
    private final Map<String, Style> styles = new HashMap<>();

    Workbook(Content content, Limits limits) {
        this.limits = limits;
        try {
            this.book = new ReadableWorkbook(content.file().toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    List<String> visibleSheets() {
        return book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
    }

    Rows rows(String sheet) {
        try {
            return new SheetRows(book.findSheet(sheet).orElseThrow().openStream());
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() {
        try {
            book.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The library reports damage as any kind of exception. */
    private static UnusableContentException damaged(Exception cause) {
        return new UnusableContentException(
                "The file is damaged or is not an xlsx workbook. Save it again, as xlsx or CSV.", cause);
    }

    private Style styleOf(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return Style.DATE;
        }
        String format = cell.getDataFormatString();
        return format == null ? Style.NUMBER : styles.computeIfAbsent(format, Workbook::styleOfFormat);
    }

    private static Style styleOfFormat(String format) {
        String codes = format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].", "");
        if (codes.contains("%")) {
            return Style.PERCENT;
        }
        return codes.chars().anyMatch(c -> "ydhms".indexOf(c) >= 0) ? Style.DATE : Style.NUMBER;
    }

    private String dateText(double serial) {
        LocalDate origin = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime time = origin.atStartOfDay().plus(Math.round(serial * 86_400_000), ChronoUnit.MILLIS);
        if (serial <= 1) {
            return time.toLocalDate().equals(origin) ? time.toLocalTime().toString() : "24:00";
        }
        return time.toString();
    }

    private final class SheetRows implements Rows {
        private final Stream<Row> stream;
        private final Iterator<Row> rows;
        private final Cells cells = new Cells(() -> StandardCharsets.UTF_8, limits.columns());
        private int size;

        SheetRows(Stream<Row> stream) {
            this.stream = stream;
            this.rows = stream.iterator();
        }

        @Override
        public boolean next() {
            try {
                if (!rows.hasNext()) {
                    return false;
                }
                Row row = rows.next();
                cells.clear();
                cells.line = Math.max(cells.line + 1, row.getRowNum());
                size = 0;
                for (int column = 0; column < row.getCellCount(); column++) {
                    row.getOptionalCell(column).ifPresentOrElse(this::add, () -> add("", Cells.Type.PLAIN));
                }
                return true;
            } catch (LimitExceededException e) {
                throw e;
            } catch (RuntimeException e) {
                throw damaged(e).atLine(cells.line + 1);
            }
        }

        @Override
        public Cells cells() {
            return cells;
        }

        @Override
        public void close() {
            stream.close();
        }

        private void add(Cell cell) {
            if (!(cell.getValue() instanceof BigDecimal number)) {
                add(cell.getValue() == null ? "" : cell.getValue().toString(), Cells.Type.PLAIN);
                return;
            }
            Style style = styleOf(cell);
            if (style == Style.DATE && number.signum() >= 0 && number.doubleValue() <= LAST_SERIAL) {
                add(dateText(number.doubleValue()), Cells.Type.PLAIN);
            } else {
                BigDecimal shown = style == Style.PERCENT ? number.scaleByPowerOfTen(2) : number;
                String digits = Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
                add(style == Style.PERCENT ? digits + "%" : digits, Cells.Type.NUMBER);
            }
        }

        private void add(String text, Cells.Type type) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            if (size + utf8.length > limits.lineBytes()) {
                throw new LimitExceededException("Row " + cells.line + " is longer than the limit of "
                        + limits.lineBytes() + " bytes. Send only the columns needed.");
            }
            if (size + utf8.length > cells.bytes.length) {
                cells.bytes = Arrays.copyOf(cells.bytes, 2 * (size + utf8.length));
            }
            System.arraycopy(utf8, 0, cells.bytes, size, utf8.length);
            cells.add(size, size + utf8.length, type);
            size += utf8.length;
        }
    }
}

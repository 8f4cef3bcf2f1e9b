package org.firedamp.formats.table;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Unpacked;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a table in delimited text or an xlsx workbook, whatever its encoding, separator and titles.
 *
 * <pre>{@code
 * try (Table table = Table.open(file, options, header -> header.has("year"))) {
 *     int year = table.header().find("year");
 *     while (table.next()) {
 *         double value = table.number(year);
 *     }
 * }
 * }</pre>
 *
 * <p>A column of -1, as {@link Header#find} gives for one that is absent, reads as blank. Any method may throw {@link
 * UnusableContentException} or {@link LimitExceededException}.
 */
public final class Table implements AutoCloseable {
    private static final Pattern UTC = Pattern.compile("(?:utc|gmt)\\s*([+-]\\d\\d?)?(?::?([0-5]\\d))?(?![a-z])");

    private final Deque<Runnable> closers;
    private final Layout layout;
    private final HeaderRule rule;
    private final ReadOptions options;
    private final Findings findings;
    private final Rows rows;
    private final Cells cells;
    private final Numbers numbers;
    private final RowShapes shapes;
    private final Map<Integer, TimeColumn> timeColumns = new HashMap<>();
    private @Nullable BooleanSupplier isNoData;
    private @Nullable FirstRows firstRows;

    private Table(Deque<Runnable> closers, Layout layout, HeaderRule rule, ReadOptions options, Findings findings) {
        this.closers = closers;
        this.layout = layout;
        this.rule = rule;
        this.options = options;
        this.findings = findings;
        this.rows = newPass();
        closers.push(rows::close);
        this.cells = rows.cells();
        this.numbers = new Numbers(layout, this::newPass, options.decimalMark());
        this.shapes = new RowShapes(layout, findings);
    }

    /** Opens a file, which may be packed with gzip or be alone in a zip. */
    public static Table open(Path file, ReadOptions options, HeaderRule rule) {
        Unpacked unpacked = Unpacked.of(file, options.limits());
        if (unpacked.files().size() > 1) {
            unpacked.close();
            throw new UnusableContentException("The zip holds several files. Send the table alone.");
        }
        Deque<Runnable> closers = new ArrayDeque<>();
        closers.push(unpacked::close);
        return open(closers, unpacked.files().get(0), options, rule, new Findings());
    }

    /** Opens one unpacked file, and adds what it skips to the given findings. */
    public static Table open(Content content, ReadOptions options, HeaderRule rule, Findings findings) {
        findings.enter(content);
        return open(new ArrayDeque<>(), content, options, rule, findings);
    }

    /** Opens a file whose format declares the names and units of its columns, and the line that ends its header. */
    public static Table declared(
            Content content,
            ReadOptions options,
            List<String> names,
            List<String> units,
            long lastHeaderLine,
            Findings findings) {
        findings.enter(content);
        Header header = new Header(lastHeaderLine, names, units);
        Deque<Runnable> closers = new ArrayDeque<>();
        try {
            Layout layout;
            if (content.isWorkbook()) {
                Workbook book = new Workbook(content, options.limits());
                closers.push(book::close);
                layout = DeclaredLayout.of(() -> book.rows(book.visibleSheets().get(0)), (byte) 0, header);
            } else {
                layout = DeclaredLayout.of(
                        new TextFile(content, options.encoding(), findings), header, options.limits());
            }
            return new Table(closers, layout, candidate -> false, options, findings);
        } catch (RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    private static Table open(
            Deque<Runnable> closers, Content content, ReadOptions options, HeaderRule rule, Findings findings) {
        try {
            HeaderSearch search = new HeaderSearch(rule);
            Layout layout;
            if (content.isWorkbook()) {
                Workbook book = new Workbook(content, options.limits());
                closers.push(book::close);
                layout = search.inWorkbook(book, options.sheet());
            } else {
                layout = search.inText(new TextFile(content, options.encoding(), findings), options.limits());
            }
            return new Table(closers, layout, rule, options, findings);
        } catch (RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    public Header header() {
        return layout.header();
    }

    /** The cells of each row above the header that is not empty. */
    public List<List<String>> preamble() {
        return layout.preamble();
    }

    /** The rows that the table itself skipped, to which its reader adds its own. */
    public Findings findings() {
        return findings;
    }

    /** Passes over the rows that a format writes among its data, such as status lines, without counting them. */
    public void ignore(BooleanSupplier isNoData) {
        this.isNoData = isNoData;
    }

    /** The current row's cells, without blank ones at the end. */
    public int width() {
        return cells.width();
    }

    /** Moves to the next row of data. Rows that are cut, or whose cells cannot be told apart, are counted as skipped. */
    public boolean next() {
        while (rows.next()) {
            if ((isNoData == null || !isNoData.getAsBoolean()) && shapes.isSound(cells)) {
                return true;
            }
        }
        return false;
    }

    /** The current row's line in the text, or row in the sheet, from 1. */
    public long line() {
        return cells.line;
    }

    /** Counts the current row as skipped. The reason is a fixed phrase, such as "the year is missing". */
    public void skip(String reason) {
        findings.skip(reason, cells.line);
    }

    public boolean isBlank(int column) {
        return cells.isBlank(column);
    }

    /** Without the blanks around it. */
    public String text(int column) {
        return cells.text(column);
    }

    /** NaN if the cell is blank or is not a finite number. */
    public double number(int column) {
        return number(column, suffix -> false);
    }

    /** The same for a column whose cells may repeat its unit, as in "0,2 %". */
    public double number(int column, Predicate<String> isItsUnit) {
        double number = numbers.read(cells, column);
        return Double.isNaN(number) || numbers.suffix().isEmpty() || isItsUnit.test(numbers.suffix())
                ? number
                : Double.NaN;
    }

    /** Whether the last number read had something after it, such as its unit. */
    public boolean lastNumberHadSuffix() {
        return !numbers.suffix().isEmpty();
    }

    /** The one unit that a column's first cells are written with, as in "0.3%"; or else null. */
    public @Nullable Unit unitInCells(FieldColumn column) {
        Set<Unit> units = new HashSet<>();
        Numeral numeral = new Numeral();
        try (Rows first = newPass()) {
            for (int row = 0; row < FirstRows.COUNT && first.next(); row++) {
                if (numeral.read(first.cells(), column.index()) && !numeral.suffix.isEmpty()) {
                    Optional.ofNullable(column.field().unit().alternative(numeral.suffix))
                            .ifPresent(units::add);
                }
            }
        }
        return units.size() == 1 ? units.iterator().next() : null;
    }

    /** Null if the cell is blank or is not a time. A date alone is its midnight. */
    public @Nullable Instant time(int column) {
        return column < 0
                ? null
                : timeColumns.computeIfAbsent(column, c -> times(c, -1)).instant();
    }

    /**
     * A reader of times for every row. A header that says UTC gives their zone.
     *
     * @param clockColumn the time of day, where {@code column} holds only the date; or else -1
     */
    public TimeColumn times(int column, int clockColumn) {
        return times(new TimeFinder.Found(column, clockColumn, -1, -1, false));
    }

    /** The same, with the columns that say AM or PM and give the zone. */
    public TimeColumn times(TimeFinder.Found found) {
        int column = found.column();
        int clockColumn = found.clockColumn();
        ZoneId named = clockColumn >= 0 && zoneInHeader(clockColumn) != null
                ? zoneInHeader(clockColumn)
                : zoneInHeader(column);
        ZoneId given = options.timezone();
        if (named != null && given != null && !named.equals(given.normalized())) {
            findings.warn("The header gives the zone of the times, so timezone=" + given + " was not used.");
        }
        if (found.zoneColumn() >= 0 && given != null) {
            findings.warn("Column " + UnusableContentException.quote(header().label(found.zoneColumn()))
                    + " gives the zone of the times, so timezone=" + given + " was not used.");
        }
        ClockReadings readings = new ClockReadings(layout, this::newPass, options, found);
        return new TimeColumn(cells, this::newPass, readings, found, named != null ? named : given);
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    Cells cells() {
        return cells;
    }

    TimeOfDay timeOfDay(TimeFinder.Found found) {
        return new TimeOfDay(header(), this::newPass, numbers, found.clockColumn(), found.isBound());
    }

    FirstRows firstRows() {
        if (firstRows == null) {
            try (Rows first = newPass()) {
                firstRows = new FirstRows(header(), first);
            }
        }
        return firstRows;
    }

    /** A pass of its own over the data, to look ahead with. */
    Rows newPass() {
        return new DataRows(layout, rule);
    }

    @Nullable
    ZoneId zoneInHeader(int column) {
        Matcher utc = UTC.matcher((header().label(column) + " " + header().unit(column)).toLowerCase(Locale.ROOT));
        if (!utc.find()) {
            return null;
        }
        int hours = utc.group(1) == null ? 0 : Integer.parseInt(utc.group(1));
        int minutes = utc.group(1) == null || utc.group(2) == null ? 0 : Integer.parseInt(utc.group(2));
        return Math.abs(hours) < 18 ? ZoneOffset.ofHoursMinutes(hours, hours < 0 ? -minutes : minutes) : null;
    }
}

package org.firedamp.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;
import org.jspecify.annotations.Nullable;

/** Finds the column, or the two, that give each row's time: by their names and by what their first cells hold. */
public final class TimeFinder {
    private static final Pattern CLOCK_NAME =
            Pattern.compile("(time|timeofday|czas|godzina|godz|godziny|hour|hr|hh|hhmm)(utc|gmt|local|h|hhmm|hhmmss)?");
    /** As likely a duration, such as a fan's running time. */
    private static final Pattern CLOCK_WORD = Pattern.compile("time(?!zone)|czas(?!ow)|godz|hour|clock");

    /** What a column holds. Of several candidates the earliest here wins, as it leaves the least open. */
    private enum Shape {
        WITH_ZONE,
        EPOCH,
        LOCAL,
        CLOCK,
        /** Large enough to be a spreadsheet's date. */
        SERIAL,
        NUMBER,
        DAY_FRACTION,
        DATE,
        OTHER
    }

    /**
     * The columns that give a time, with -1 for each that there is not.
     *
     * @param column the times, or only their dates
     * @param halfDayColumn AM and PM
     * @param isBound whether it is named as the start or the end of an interval
     */
    public record Found(int column, int clockColumn, int halfDayColumn, int zoneColumn, boolean isBound) {
        public List<Integer> columns() {
            return Stream.of(column, clockColumn, halfDayColumn, zoneColumn)
                    .filter(index -> index >= 0)
                    .toList();
        }
    }

    private final Table table;
    private final FieldFinder finder;
    private final ReadOptions options;
    private final List<Shape> shapes;
    /** Columns that hold another time, so are no part of this one. */
    private List<Integer> reserved = List.of();

    TimeFinder(Table table, FieldFinder finder, ReadOptions options) {
        this.table = table;
        this.finder = finder;
        this.options = options;
        this.shapes = shapes(table);
    }

    public static Found find(Table table, FieldFinder finder, ReadOptions options) {
        return new TimeFinder(table, finder, options).time();
    }

    /** The start of an interval: a column named so, or else the table's time. */
    Found start() {
        reserved = named(Field.END);
        List<Integer> named = named(Field.START);
        boolean isPlainTime = Stream.of(Field.TIME, Field.DATE)
                .anyMatch(field -> named(field).stream().anyMatch(named::contains));
        if (isPlainTime && options.header(Field.START) == null) {
            return time();
        }
        if (isDateWithClock(named)) {
            return bound(named);
        }
        int column = finder.require(Field.START).index();
        return shapes.get(column) == Shape.DATE && !reserved.isEmpty()
                ? found(column, -1, true)
                : pair(column, !isPlainTime);
    }

    /** Null if the table has no ends. Where they are only times of day, the answer's {@code column} is -1. */
    @Nullable
    Found end(Found start) {
        if (isDateWithClock(named(Field.END))) {
            return bound(named(Field.END));
        }
        int column = finder.find(Field.END).map(FieldColumn::index).orElse(-1);
        if (column < 0) {
            return null;
        }
        boolean isClock = shapes.get(column) == Shape.CLOCK || (start.clockColumn() >= 0 && mayBeClock(column));
        Found end = isClock ? found(-1, column, true) : found(column, -1, true);
        if (start.halfDayColumn() >= 0 && start.halfDayColumn() == end.halfDayColumn()) {
            throw new UnusableContentException("It may say AM or PM for the start or for the end. Put such a column"
                            + " after each, or write the times with 24 hours.")
                    .inColumn(table.header().label(end.halfDayColumn()));
        }
        return end;
    }

    private Found time() {
        return pair(
                options.header(Field.TIME) != null ? finder.require(Field.TIME).index() : choose(), false);
    }

    private List<Integer> named(Field field) {
        return finder.candidates(field).stream().map(FieldColumn::index).toList();
    }

    private boolean isDateWithClock(List<Integer> columns) {
        return columns.size() == 2
                && columns.stream().anyMatch(c -> shapes.get(c) == Shape.DATE)
                && columns.stream().anyMatch(this::mayBeClock);
    }

    private Found bound(List<Integer> dateAndClock) {
        int date = shapes.get(dateAndClock.get(0)) == Shape.DATE ? 0 : 1;
        return found(dateAndClock.get(date), dateAndClock.get(1 - date), true);
    }

    private boolean mayBeClock(int column) {
        return switch (shapes.get(column)) {
            case CLOCK, DAY_FRACTION, OTHER -> true;
            case NUMBER -> options.timeScale() == null;
            default -> false;
        };
    }

    /** Adds the columns that change the meaning of these. */
    private Found found(int column, int clockColumn, boolean isBound) {
        int clock = clockColumn >= 0 ? clockColumn : column;
        boolean isLocal = lacksZone(clock) && (column < 0 || table.zoneInHeader(column) == null);
        boolean hasHalves = clockColumn >= 0 || shapes.get(column) == Shape.LOCAL;
        return new Found(
                column,
                clockColumn,
                hasHalves ? nearest(clock, c -> table.firstRows().mostly(c, Timestamp::isHalfOfDay)) : -1,
                isLocal ? nearest(clock, c -> ZoneColumn.isZones(table, c)) : -1,
                isBound);
    }

    /** The first such column after this one, or else the last before it, or -1. */
    private int nearest(int column, IntPredicate isWanted) {
        return table.header()
                .columns()
                .filter(isWanted)
                .reduce((first, next) -> first > column ? first : next)
                .orElse(-1);
    }

    private int choose() {
        List<Integer> named = Stream.of(Field.TIME, Field.DATE)
                .flatMap(field -> finder.candidates(field).stream())
                .map(FieldColumn::index)
                .toList();
        List<Integer> candidates =
                named.stream().filter(c -> shapes.get(c) != Shape.OTHER).toList();
        if (candidates.stream().allMatch(c -> shapes.get(c) == Shape.NUMBER || shapes.get(c) == Shape.SERIAL)) {
            // A "time" that only counts up gives way to real timestamps under any name.
            candidates = Stream.of(
                            shaped(Shape.WITH_ZONE, Shape.LOCAL), shaped(Shape.CLOCK), candidates, shaped(Shape.DATE))
                    .filter(columns -> !columns.isEmpty())
                    .findFirst()
                    .orElse(candidates);
        }
        List<Integer> fractions = candidates.stream()
                .filter(c -> shapes.get(c) == Shape.DAY_FRACTION)
                .toList();
        if (fractions.size() == 1 && candidates.size() == 2 && finder.has(Field.DATE)) {
            return fractions.get(0);
        }
        List<Integer> clocks =
                named(Field.TIME).stream().filter(this::mayBeClock).toList();
        boolean besideSerialDate = named.size() == 2 && named.stream().anyMatch(c -> shapes.get(c) == Shape.SERIAL);
        if (clocks.size() == 1
                && besideSerialDate
                && hasDigits(clocks.get(0))
                && named.containsAll(candidates)
                && finder.has(Field.DATE)) {
            return clocks.get(0);
        }
        if (candidates.isEmpty()) {
            // A column that is named as the time but holds none: each row then says what is wrong with it.
            return named.stream().findFirst().orElseThrow(() -> finder.missing(Field.TIME));
        }
        return only(
                Field.TIME, candidates, Comparator.comparing(this::lacksZone).thenComparing(shapes::get));
    }

    private Found pair(int column, boolean isBound) {
        boolean isSerialDate = shapes.get(column) == Shape.SERIAL
                && named(Field.DATE).contains(column)
                && table.firstRows().repeats(column)
                && !table.firstRows().any(column, text -> text.contains(".") || text.contains(","));
        if (shapes.get(column) == Shape.DATE || isSerialDate) {
            List<Integer> clocks = shaped(Shape.CLOCK);
            int clock = clocks.isEmpty()
                    ? clockByName(column)
                    : only(Field.TIME, clocks, Comparator.comparing(this::lacksZone));
            return found(column, clock, false);
        }
        List<Integer> dates =
                named(Field.DATE).stream().filter(c -> c != column).toList();
        if (shapes.get(column) != Shape.CLOCK && (!mayBeClock(column) || dates.isEmpty())) {
            return found(column, -1, isBound);
        }
        if (dates.isEmpty()) {
            dates = shaped(Shape.DATE);
        }
        if (dates.isEmpty()) {
            throw new UnusableContentException(
                            "These are times of day, and no column is recognised as their date. Give column.date=<header>.")
                    .inColumn(table.header().label(column))
                    .settledBy("column.date");
        }
        return found(
                only(Field.DATE, dates, Comparator.comparing(date -> lacksZone(date) != lacksZone(column))),
                column,
                isBound);
    }

    /** Beside dates, a column that is named as their time of day must be read as that, or the file refused. */
    private int clockByName(int date) {
        Header header = table.header();
        boolean datesRepeat = table.firstRows().repeats(date);
        List<Integer> others = header.columns()
                .filter(c ->
                        c != date && !reserved.contains(c) && table.firstRows().any(c, text -> true))
                .filter(c -> datesRepeat || (hasDigits(c) && options.header(Field.TIME) == null))
                .boxed()
                .toList();
        for (int column : others) {
            if (named(Field.TIME).contains(column)
                    || CLOCK_NAME.matcher(header.key(column)).matches()) {
                return column;
            }
        }
        for (int column : others) {
            if (datesRepeat && CLOCK_WORD.matcher(header.key(column)).find()) {
                throw new UnusableContentException("Many rows have the same date and no time of day. If this column"
                                + " holds it, give column.time=" + header.label(column) + "; or else rename it.")
                        .inColumn(header.label(column))
                        .settledBy("column.time");
            }
        }
        return -1;
    }

    private boolean hasDigits(int column) {
        return table.firstRows().any(column, text -> text.chars().anyMatch(Character::isDigit));
    }

    private boolean lacksZone(int column) {
        return shapes.get(column).compareTo(Shape.EPOCH) > 0 && table.zoneInHeader(column) == null;
    }

    private int only(Field field, List<Integer> columns, Comparator<Integer> preference) {
        int best = Collections.min(columns, preference);
        List<FieldColumn> equals = columns.stream()
                .filter(column -> preference.compare(column, best) == 0)
                .map(column -> new FieldColumn(field, column, table.header().label(column), ""))
                .toList();
        if (equals.size() > 1) {
            throw finder.several(field, equals);
        }
        return best;
    }

    private List<Integer> shaped(Shape... wanted) {
        return table.header()
                .columns()
                .filter(column -> List.of(wanted).contains(shapes.get(column)) && !reserved.contains(column))
                .boxed()
                .toList();
    }

    private static List<Shape> shapes(Table table) {
        List<Shape> shapes =
                new ArrayList<>(Collections.nCopies(table.header().names().size(), Shape.OTHER));
        Timestamp stamp = new Timestamp();
        Numeral numeral = new Numeral();
        try (Rows rows = table.newPass()) {
            for (int row = 0; row < FirstRows.COUNT && rows.next(); row++) {
                IntStream.range(0, shapes.size()).forEach(column -> {
                    Shape shape = shape(rows.cells(), column, stamp, numeral);
                    shapes.set(column, shape.compareTo(shapes.get(column)) < 0 ? shape : shapes.get(column));
                });
            }
        }
        return shapes;
    }

    private static Shape shape(Cells cells, int column, Timestamp stamp, Numeral numeral) {
        if (stamp.read(cells, column)) {
            if (stamp.year == Timestamp.NONE) {
                return Shape.CLOCK;
            }
            if (stamp.offsetMs != Timestamp.NONE || stamp.doubt == Timestamp.Doubt.ISO_OFFSET) {
                return Shape.WITH_ZONE;
            }
            return stamp.clockMs > 0 || stamp.untilMs != Timestamp.NONE ? Shape.LOCAL : Shape.DATE;
        }
        if (!numeral.read(cells, column) || !numeral.suffix.isEmpty()) {
            return Shape.OTHER;
        }
        if (numeral.value >= 0 && numeral.value < 1) {
            return Shape.DAY_FRACTION;
        }
        if (numeral.value >= ClockReadings.FIRST_EPOCH_S) {
            return Shape.EPOCH;
        }
        return numeral.value >= ClockReadings.FIRST_SERIAL ? Shape.SERIAL : Shape.NUMBER;
    }
}

package org.firedamp.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;

/** Finds the column, or the two, that give each row's time: by their names and by what their first cells hold. */
public final class TimeFinder {
    private static final int SAMPLE_ROWS = 200;

    /** What a column holds. Of several candidates the earliest here wins, as it leaves the least open. */
    private enum Shape {
        WITH_ZONE,
        EPOCH,
        LOCAL,
        CLOCK,
        NUMBER,
        DAY_FRACTION,
        DATE,
        OTHER
    }

    /** The column of times, or of dates with the column of their times of day; -1 where there is no second. */
    public record Found(int column, int clockColumn) {}

    private final Table table;
    private final FieldFinder finder;
    private final List<Shape> shapes;

    private TimeFinder(Table table, FieldFinder finder) {
        this.table = table;
        this.finder = finder;
        this.shapes = shapes(table);
    }

    public static Found find(Table table, FieldFinder finder, ReadOptions options) {
        TimeFinder times = new TimeFinder(table, finder);
        return times.pair(
                options.header(Field.TIME) != null ? finder.require(Field.TIME).index() : times.choose());
    }

    private int choose() {
        List<Integer> named = Stream.of(Field.TIME, Field.DATE)
                .flatMap(field -> finder.candidates(field).stream())
                .map(FieldColumn::index)
                .toList();
        List<Integer> candidates =
                named.stream().filter(c -> shapes.get(c) != Shape.OTHER).toList();
        if (candidates.stream().allMatch(c -> shapes.get(c) == Shape.NUMBER)) {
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
        if (candidates.isEmpty()) {
            // A column that is named as the time but holds none: each row then says what is wrong with it.
            return named.stream().findFirst().orElseThrow(() -> finder.missing(Field.TIME));
        }
        return only(
                Field.TIME, candidates, Comparator.comparing(this::lacksZone).thenComparing(shapes::get));
    }

    private Found pair(int column) {
        if (shapes.get(column) == Shape.DATE) {
            List<Integer> clocks = shaped(Shape.CLOCK);
            return new Found(
                    column, clocks.isEmpty() ? -1 : only(Field.TIME, clocks, Comparator.comparing(this::lacksZone)));
        }
        List<Integer> dates = finder.candidates(Field.DATE).stream()
                .map(FieldColumn::index)
                .filter(c -> c != column)
                .toList();
        if (shapes.get(column) != Shape.CLOCK && (shapes.get(column) != Shape.DAY_FRACTION || dates.isEmpty())) {
            return new Found(column, -1);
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
        return new Found(
                only(Field.DATE, dates, Comparator.comparing(date -> lacksZone(date) != lacksZone(column))), column);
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
                .filter(column -> List.of(wanted).contains(shapes.get(column)))
                .boxed()
                .toList();
    }

    private static List<Shape> shapes(Table table) {
        List<Shape> shapes =
                new ArrayList<>(Collections.nCopies(table.header().names().size(), Shape.OTHER));
        Timestamp stamp = new Timestamp();
        Numeral numeral = new Numeral();
        try (Rows rows = table.newPass()) {
            for (int row = 0; row < SAMPLE_ROWS && rows.next(); row++) {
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
            if (stamp.offsetMs != Timestamp.NONE) {
                return Shape.WITH_ZONE;
            }
            return stamp.clockMs > 0 ? Shape.LOCAL : Shape.DATE;
        }
        if (!numeral.read(cells, column) || !numeral.suffix.isEmpty()) {
            return Shape.OTHER;
        }
        if (numeral.value >= 0 && numeral.value < 1) {
            return Shape.DAY_FRACTION;
        }
        return numeral.value >= ClockReadings.FIRST_EPOCH_S ? Shape.EPOCH : Shape.NUMBER;
    }
}

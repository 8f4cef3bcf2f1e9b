package org.firedamp.inventory.register;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Hemisphere;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.FillValues;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** Reads a table of {@code name, lat, lon, year, ch4_kt_per_year}, which may also name each point's mine. */
final class PointTable {
    static final List<Field> FIELDS =
            List.of(Field.NAME, Field.MINE, Field.LAT, Field.LON, Field.YEAR, Field.CH4_KT_PER_YEAR);

    private static final int MOST_ROWS = 100_000;
    private static final int MOST_POINTS = 10_000;
    /** Takes off the rounding errors of a change of unit. */
    private static final MathContext DIGITS = new MathContext(13);

    record Row(PointSources.Point point, int year, double kgPerYear, long line) {}

    /** At most one row for each point and year, in the file's order. */
    record Points(List<Row> rows, Findings findings) {}

    private record Key(PointSources.Point point, int year) {}

    private record Measured(
            FieldColumn column, Unit unit, @Nullable Hemisphere hemisphere) {
        double in(Table table) {
            double value = table.number(column.index(), suffix -> unit.alternative(suffix) == unit);
            return hemisphere == null ? value : hemisphere.signed(table, value);
        }
    }

    private final Table table;
    private final @Nullable Integer givenYear;
    private final int name;
    private final int mine;
    private final int year;
    private final Measured lat;
    private final Measured lon;
    private final Measured figure;

    private PointTable(Table table, ReadOptions options, @Nullable Integer givenYear) {
        FieldFinder finder = new FieldFinder(table.header(), options);
        this.table = table;
        this.givenYear = givenYear;
        mine = finder.find(Field.MINE).map(FieldColumn::index).orElse(-1);
        name = mine < 0
                ? finder.require(Field.NAME).index()
                : finder.find(Field.NAME).map(FieldColumn::index).orElse(mine);
        year = finder.find(Field.YEAR).map(FieldColumn::index).orElse(-1);
        if (year < 0 && givenYear == null) {
            throw finder.missing(Field.YEAR)
                    .adding(" For a file of one year, give year=<year>.")
                    .settledBy("year");
        }
        lat = measured(finder.require(Field.LAT), options);
        lon = measured(finder.require(Field.LON), options);
        figure = measured(finder.require(Field.CH4_KT_PER_YEAR), options);
    }

    static Points read(Path file, ReadOptions options, @Nullable Integer givenYear) {
        try (Table table = Table.open(file, options, header(options))) {
            return new PointTable(table, options, givenYear).readRows();
        }
    }

    private static HeaderRule header(ReadOptions options) {
        return new HeaderRule() {
            @Override
            public boolean accepts(Header candidate) {
                FieldFinder finder = new FieldFinder(candidate, options);
                return finder.has(Field.LAT) && finder.has(Field.LON);
            }

            @Override
            public UnusableContentException refusal(Header likeliest) {
                FieldFinder finder = new FieldFinder(likeliest, options);
                return finder.missing(finder.has(Field.LAT) ? Field.LON : Field.LAT);
            }
        };
    }

    private Measured measured(FieldColumn column, ReadOptions options) {
        Unit unit = column.unit(options, table.findings());
        if (unit == null && column.field() == Field.CH4_KT_PER_YEAR) {
            throw FieldColumn.unitNeeded(column.field(), column.header());
        }
        return new Measured(
                column,
                unit == null ? Unit.DEGREE : unit,
                Hemisphere.of(table, column).orElse(null));
    }

    private Points readRows() {
        Map<Key, List<Row>> byKey = new LinkedHashMap<>();
        Set<PointSources.Point> points = new HashSet<>();
        for (int count = 1; table.next(); count++) {
            Row row = current();
            if (row != null) {
                byKey.computeIfAbsent(new Key(row.point(), row.year()), key -> new ArrayList<>())
                        .add(row);
                points.add(row.point());
            }
            if (count > MOST_ROWS || points.size() > MOST_POINTS) {
                throw new LimitExceededException("The file holds more than " + MOST_POINTS + " points or " + MOST_ROWS
                        + " rows. Send it in parts, by basin or by year.");
            }
        }
        List<Row> rows =
                byKey.values().stream().flatMap(same -> settle(same).stream()).toList();
        if (rows.isEmpty()) {
            throw table.findings().nothingUsable();
        }
        return new Points(rows, table.findings());
    }

    /** A figure that comes twice counts once, and figures that contradict each other are all left out. */
    private Optional<Row> settle(List<Row> same) {
        Row first = same.get(0);
        if (same.stream().allMatch(row -> row.kgPerYear() == first.kgPerYear())) {
            same.stream()
                    .skip(1)
                    .forEach(row -> table.findings()
                            .skip("an earlier row gives the same figure for the same point", row.line()));
            return Optional.of(first);
        }
        same.forEach(row -> table.findings()
                .skip("another row gives a different figure for the same name, position and year", row.line()));
        return Optional.empty();
    }

    private @Nullable Row current() {
        String title = Texts.oneLine(table.text(name));
        double north = degrees(lat);
        double east = degrees(lon);
        double reported = table.isBlank(year) && givenYear != null ? givenYear : table.number(year);
        double value = figure.in(table);
        if (title.isEmpty()) {
            return skip("the name is missing");
        } else if (!(Math.abs(north) <= 90 && east >= -180 && east <= 360) || (north == 0 && east == 0)) {
            return skip("the position is missing, or is not in decimal degrees");
        } else if (!Texts.isYear(reported)) {
            return skip("the year is missing or is not a year");
        } else if (Double.isNaN(value) || FillValues.isFill(value)) {
            return skip("the figure is missing or is not a number");
        } else if (value < 0) {
            return skip("the figure is below zero");
        }
        if (givenYear != null && reported != givenYear) {
            throw new UnusableContentException("The row is for " + (int) reported + ", but year says " + givenYear
                            + ". Leave year out, or ignore the column with column.year=none.")
                    .atLine(table.line())
                    .settledBy("year");
        }
        if (mine >= 0 && table.isBlank(mine)) {
            table.findings().note("the mine is blank, so a new shaft is a facility of its own", table.line());
        }
        // Adding zero turns -0.0 into 0.0.
        Position position = new Position(north + 0.0, east > 180 ? east - 360 : east + 0.0);
        return new Row(
                new PointSources.Point(title, Texts.oneLine(table.text(mine)), position),
                (int) reported,
                kgPerYear(value, (int) reported),
                table.line());
    }

    private double degrees(Measured angle) {
        return angle.unit().convert(angle.in(table), Unit.DEGREE);
    }

    /** One impossible figure refuses the file: if its unit is wrong, so is that of the figures that look possible. */
    private double kgPerYear(double value, int reported) {
        Unit unit = figure.unit();
        if (unit.convert(value, Unit.KILOTONNE_PER_YEAR) > Field.CH4_KT_PER_YEAR.max()) {
            throw new UnusableContentException("No mine releases "
                            + quote(table.text(figure.column().index())) + " " + unit.symbol()
                            + ". Give unit.ch4_kt_per_year if the unit is another, or correct the figure.")
                    .atLine(table.line())
                    .inColumn(figure.column().header())
                    .settledBy("unit.ch4_kt_per_year");
        }
        double kg = unit.convert(value, Unit.KILOGRAM_PER_YEAR)
                * (unit.isAnnual() ? 1 : Year.of(reported).length() / 365.0);
        return BigDecimal.valueOf(kg).round(DIGITS).doubleValue();
    }

    private @Nullable Row skip(String reason) {
        table.skip(reason);
        return null;
    }
}

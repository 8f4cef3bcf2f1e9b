package org.firedamp.inventory.points;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.FillValues;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.upload.Texts;
import org.jspecify.annotations.Nullable;

/** Reads {@code name, lat, lon, year, ch4_kt_per_year}, or the same with a column for each year. */
final class AnnualTable {
    private static final int MOST_FIGURES = 100_000;
    /** Takes off the rounding errors of a change of unit. */
    private static final MathContext DIGITS = new MathContext(13);
    /** The key of a header such as "2018" or "CH4 emission 2018 (kt/yr)": the year, and what may be a unit. */
    private static final Pattern YEAR_HEADER =
            Pattern.compile("(?:ch4|methane|metanu?|emissions?|emisja)*((?:19|20)\\d\\d)0?(?:ch4)?([a-z][a-z0-9]*)?");

    private record Key(PointSources.Point point, int year) {}

    /** @param year null for the one column of a table that has a row for each year */
    private record Figure(
            FieldColumn column, Unit unit, @Nullable Integer year) {}

    private final Table table;
    private final @Nullable Integer givenYear;
    private final PointColumns points;
    private final int year;
    private final List<Figure> figures = new ArrayList<>();

    private AnnualTable(Table table, ReadOptions options, @Nullable Integer givenYear) {
        FieldFinder finder = new FieldFinder(table.header(), options);
        this.table = table;
        this.givenYear = givenYear;
        points = new PointColumns(table, options);
        year = finder.find(Field.YEAR).map(FieldColumn::index).orElse(-1);
        Map<FieldColumn, Integer> years =
                year >= 0 || options.header(Field.CH4_KT_PER_YEAR) != null ? Map.of() : yearColumns(table.header());
        years.forEach((column, of) -> {
            if (Collections.frequency(years.values(), of) > 1) {
                throw new UnusableContentException("Several columns are for " + of
                                + ". Give year and column.ch4_kt_per_year to choose one.")
                        .inColumn(column.header())
                        .settledBy("column.ch4_kt_per_year");
            }
            if (givenYear == null || givenYear.equals(of)) {
                figures.add(figure(column, of, options));
            }
        });
        if (figures.isEmpty()) {
            if (year < 0 && givenYear == null) {
                throw finder.missing(Field.YEAR)
                        .adding(" For a file of one year, give year=<year>.")
                        .settledBy("year");
            }
            figures.add(figure(finder.require(Field.CH4_KT_PER_YEAR), null, options));
        }
    }

    static PointFile read(Table table, ReadOptions options, @Nullable Integer givenYear) {
        return new AnnualTable(table, options, givenYear).readRows();
    }

    /** A mass in the column of a year is that year's. */
    static Map<FieldColumn, Integer> yearColumns(Header header) {
        Map<FieldColumn, Integer> years = new LinkedHashMap<>();
        for (int column = 0; column < header.names().size(); column++) {
            Matcher named = YEAR_HEADER.matcher(Names.key(header.names().get(column)));
            if (named.matches()) {
                String unit = Objects.requireNonNullElse(named.group(2), header.unit(column));
                unit = Unit.KILOTONNE_PER_YEAR.alternative(unit + "/yr") == null || unit.isEmpty()
                        ? unit
                        : unit + "/yr";
                if (named.group(2) == null || Unit.KILOTONNE_PER_YEAR.alternative(unit) != null) {
                    years.put(
                            new FieldColumn(Field.CH4_KT_PER_YEAR, column, header.label(column), unit),
                            Integer.valueOf(named.group(1)));
                }
            }
        }
        return years;
    }

    private Figure figure(FieldColumn column, @Nullable Integer of, ReadOptions options) {
        Unit unit = column.unit(options, table.findings());
        if (unit == null) {
            throw FieldColumn.unitNeeded(column.field(), column.header());
        }
        return new Figure(column, unit, of);
    }

    private PointFile readRows() {
        Map<Key, List<PointFile.Annual>> byKey = new LinkedHashMap<>();
        Set<PointSources.Point> seen = new HashSet<>();
        int count = 0;
        while (table.next()) {
            for (PointFile.Annual row : current()) {
                byKey.computeIfAbsent(new Key(row.point(), row.year()), key -> new ArrayList<>())
                        .add(row);
                seen.add(row.point());
                if (++count > MOST_FIGURES || seen.size() > PointFile.MOST_POINTS) {
                    throw new LimitExceededException("The file holds more than " + PointFile.MOST_POINTS + " points or "
                            + MOST_FIGURES + " figures. Send it in parts, by basin or by year.");
                }
            }
        }
        Map<Long, String> flaws = new TreeMap<>();
        List<PointFile.Annual> rows = byKey.values().stream()
                .flatMap(same -> settle(same, flaws).stream())
                .toList();
        Set<Long> used = rows.stream().map(PointFile.Annual::line).collect(Collectors.toSet());
        flaws.forEach((line, flaw) -> leaveOut(flaw, line, used.contains(line)));
        if (rows.isEmpty()) {
            throw table.findings().nothingUsable();
        }
        return new PointFile(rows, Map.of(), table.findings());
    }

    /** A figure that comes twice counts once, and figures that contradict each other are all left out. */
    private static Optional<PointFile.Annual> settle(List<PointFile.Annual> same, Map<Long, String> flaws) {
        PointFile.Annual first = same.get(0);
        if (same.stream().allMatch(row -> row.kgPerYear() == first.kgPerYear())) {
            same.stream()
                    .skip(1)
                    .forEach(row -> flaws.put(row.line(), "an earlier row gives the same figure for the same point"));
            return Optional.of(first);
        }
        same.forEach(row ->
                flaws.put(row.line(), "another row gives a different figure for the same name, position and year"));
        return Optional.empty();
    }

    private List<PointFile.Annual> current() {
        PointSources.Point point = points.current();
        if (point == null) {
            return List.of();
        }
        List<PointFile.Annual> rows = new ArrayList<>();
        String flaw = null;
        for (Figure figure : figures) {
            Unit unit = figure.unit();
            double value = table.number(figure.column().index(), suffix -> unit.alternative(suffix) == unit);
            double reported = figure.year() != null
                    ? figure.year()
                    : table.isBlank(year) && givenYear != null ? givenYear : table.number(year);
            if (!Texts.isYear(reported)) {
                flaw = "the year is missing or is not a year";
            } else if (Double.isNaN(value) || FillValues.isFill(value)) {
                flaw = table.isBlank(figure.column().index()) ? flaw : "the figure is not a number";
            } else if (value < 0) {
                flaw = "the figure is below zero";
            } else if (givenYear != null && reported != givenYear) {
                throw new UnusableContentException("The row is for " + (int) reported + ", but year says " + givenYear
                                + ". Leave year out, or ignore the column with column.year=none.")
                        .atLine(table.line())
                        .settledBy("year");
            } else {
                rows.add(new PointFile.Annual(
                        point, (int) reported, kgPerYear(figure, value, (int) reported), table.line()));
            }
        }
        if (flaw != null || rows.isEmpty()) {
            leaveOut(flaw == null ? "the figure is missing" : flaw, table.line(), !rows.isEmpty());
        }
        return rows;
    }

    private void leaveOut(String flaw, long line, boolean hasOtherYears) {
        if (hasOtherYears) {
            table.findings().note("a year is left out, because " + flaw, line);
        } else {
            table.findings().skip(flaw, line);
        }
    }

    /** One impossible figure refuses the file: if its unit is wrong, so is that of the figures that look possible. */
    private double kgPerYear(Figure figure, double value, int reported) {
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
}

package org.firedamp.inventory.points;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Intervals;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.FillValues;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/**
 * Reads rates in time: {@code name, lat, lon, start, end, rate_kg_h}, or a column of times and one for each shaft. The
 * rows {@code lat}, {@code lon} and {@code mine} above the header of the latter place its shafts.
 */
final class HourlyTable {
    private static final int MOST_RATES = 1_000_000;
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[\\[(]([^\\[(]*)[\\])]\\s*");

    /** @param shaft null where each row names its own */
    private record Series(FieldColumn column, Unit unit, PointSources.@Nullable Point shaft) {}

    private final Table table;
    private final ReadOptions options;
    private final Intervals intervals;
    private final @Nullable PointColumns points;
    private final List<Series> series = new ArrayList<>();

    private HourlyTable(Table table, ReadOptions options) {
        FieldFinder finder = new FieldFinder(table.header(), options);
        this.table = table;
        this.options = options;
        intervals = new Intervals(table, finder, options);
        points = PointColumns.areIn(finder) ? new PointColumns(table, options) : null;
        if (points != null) {
            boolean asAnnual = options.header(Field.RATE_KG_H) == null
                    && !finder.has(Field.RATE_KG_H)
                    && finder.has(Field.CH4_KT_PER_YEAR);
            FieldColumn rate = finder.require(asAnnual ? Field.CH4_KT_PER_YEAR : Field.RATE_KG_H);
            series.add(series(rate.index(), rate.statedUnit(), null));
        } else if (finder.has(Field.RATE_KG_H) || finder.has(Field.LAT)) {
            throw finder.missing(Field.NAME);
        } else {
            IntStream.range(0, table.header().names().size())
                    .filter(column -> !intervals.columns().contains(column)
                            && !table.header().names().get(column).isBlank())
                    .forEach(this::addShaft);
            if (series.isEmpty()) {
                throw FieldColumn.unitNeeded(
                        Field.RATE_KG_H,
                        table.header().label(table.header().names().size() - 1));
            }
        }
        intervals.requireEnds(points == null ? -1 : points.nameColumn());
    }

    static PointFile read(Table table, ReadOptions options) {
        return new HourlyTable(table, options).readRows();
    }

    private void addShaft(int column) {
        String header = Texts.oneLine(table.header().names().get(column))
                .replace('（', '(')
                .replace('）', ')');
        Matcher named = WITH_UNIT.matcher(header);
        boolean hasUnit = named.matches()
                && (Unit.isKnown(named.group(2)) || named.group(2).contains("/"));
        Position position = PointColumns.position(degreesAbove(Field.LAT, column), degreesAbove(Field.LON, column));
        String unit = hasUnit ? named.group(2) : table.header().unit(column);
        if (unit.isEmpty() && position == null && options.unit(Field.RATE_KG_H) == null) {
            table.findings()
                    .warn("Column " + quote(header)
                            + " has no unit and is left out. Give unit.rate_kg_h if it is a shaft.");
            return;
        }
        series.add(series(
                column,
                unit,
                new PointSources.Point(
                        hasUnit ? named.group(1) : header,
                        Texts.oneLine(above(Field.MINE, column)),
                        position,
                        null,
                        "",
                        List.of())));
    }

    private String above(Field field, int column) {
        return table.preamble().stream()
                .filter(row -> column < row.size()
                        && field.names().stream().anyMatch(names -> names.contains(Names.key(row.get(0)))))
                .map(row -> row.get(column).strip())
                .findFirst()
                .orElse("");
    }

    private double degreesAbove(Field field, int column) {
        String text = above(field, column).replace(',', '.');
        return text.matches("-?\\d{1,3}(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
    }

    private Series series(int index, String statedUnit, PointSources.@Nullable Point shaft) {
        FieldColumn column =
                new FieldColumn(Field.RATE_KG_H, index, table.header().label(index), statedUnit);
        Unit unit = column.unit(options, table.findings());
        if (unit == null) {
            throw FieldColumn.unitNeeded(column.field(), column.header());
        }
        return new Series(column, unit, shaft);
    }

    private PointFile readRows() {
        Map<PointSources.Point, List<PointFile.Rate>> rates = new LinkedHashMap<>();
        int count = 0;
        while (table.next()) {
            long start = intervals.startMillis();
            long end = start == TimeColumn.MISSING ? start : intervals.endMillis(start);
            if (end == TimeColumn.MISSING) {
                table.skip(start == TimeColumn.MISSING ? intervals.whyNoStart() : intervals.whyNoEnd());
            } else if (end <= start || !Texts.isYear(yearOf(start)) || !Texts.isYear(yearOf(end))) {
                table.skip("the end is not after the start, or the year is impossible");
            } else {
                count += readRates(start, end, rates);
            }
            if (count > MOST_RATES || rates.size() > PointFile.MOST_POINTS) {
                throw new LimitExceededException("The file holds more than " + PointFile.MOST_POINTS + " points or "
                        + MOST_RATES + " rates. Send it in parts, by mine or by year.");
            }
        }
        if (rates.isEmpty()) {
            throw table.findings().nothingUsable();
        }
        return new PointFile(List.of(), rates, table.findings());
    }

    private int readRates(long start, long end, Map<PointSources.Point, List<PointFile.Rate>> rates) {
        int count = 0;
        for (Series one : series) {
            PointSources.Point point = points == null ? one.shaft() : points.current();
            if (point == null) {
                return 0;
            }
            double kgPerHour = kgPerHour(one, start);
            if (kgPerHour >= 0) {
                rates.computeIfAbsent(point, key -> new ArrayList<>())
                        .add(new PointFile.Rate(start, end, kgPerHour, table.line()));
                count++;
            }
        }
        if (count == 0) {
            table.skip("the rate is missing, is not a number or is below zero");
        } else if (count < series.size()) {
            table.findings().note("a shaft has no usable rate, which is a gap and not a zero", table.line());
        }
        return count;
    }

    private double kgPerHour(Series one, long start) {
        Unit unit = one.unit();
        double value = table.number(one.column().index(), suffix -> unit.alternative(suffix) == unit);
        if (FillValues.isFill(value)) {
            return Double.NaN;
        }
        if (unit.convert(value, Unit.KILOTONNE_PER_YEAR) > Field.CH4_KT_PER_YEAR.max()) {
            throw new UnusableContentException(
                            "No mine releases " + quote(table.text(one.column().index())) + " " + unit.symbol()
                                    + ". Give unit.rate_kg_h if the unit is another, or correct the figure.")
                    .atLine(table.line())
                    .inColumn(one.column().header())
                    .settledBy("unit.rate_kg_h");
        }
        return unit.convert(value, Unit.KILOGRAM_PER_HOUR)
                * (unit.isAnnual() ? 365.0 / Year.of(yearOf(start)).length() : 1);
    }

    static int yearOf(long millis) {
        return Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC).getYear();
    }
}

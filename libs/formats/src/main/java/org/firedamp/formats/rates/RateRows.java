package org.firedamp.formats.rates;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Intervals;
import org.firedamp.formats.table.RivalRows;
import org.firedamp.formats.table.SourceIds;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.FillValues;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** The rates of an open table, one at a time. Rows that give none are counted in the table's findings. */
public final class RateRows {
    static final String NO_SIGMA = "sigma_kg_h is missing or unusable, so the rate has no uncertainty";

    private static final int MAX_SOURCE_LENGTH = 200;

    private final Table table;
    private final boolean oneSourceEach;
    private final @Nullable String givenSource;
    private final List<FieldColumn> columns = new ArrayList<>();
    private final int sourceColumn;
    private final Intervals intervals;
    private final Set<Integer> withUnitInCells = new HashSet<>();
    private final Map<Integer, Unit> units = new HashMap<>();
    private final int rateColumn;
    private final Unit rateUnit;
    private final int sigmaColumn;
    private final Unit sigmaUnit;

    public RateRows(Table table, ReadOptions options) {
        this(table, options, true);
    }

    /** Where a row need not be of one source, its source is whatever the cell holds, and may be empty. */
    RateRows(Table table, ReadOptions options, boolean oneSourceEach) {
        this.oneSourceEach = oneSourceEach;
        FieldFinder finder = new FieldFinder(table.header(), options);
        this.table = table;
        this.givenSource = options.source();
        this.sourceColumn = use(sourceColumn(finder));
        this.intervals = new Intervals(table, finder, options);
        FieldColumn rate = finder.require(Field.RATE_KG_H);
        this.rateColumn = use(Optional.of(rate));
        this.rateUnit = unitOf(rate, options);
        Optional<FieldColumn> sigma = finder.find(Field.SIGMA_KG_H);
        this.sigmaColumn = use(sigma);
        this.sigmaUnit = sigma.map(column -> unitOf(column, options)).orElse(rateUnit);
        if (sigma.isEmpty() && (oneSourceEach || !finder.has(Field.LOWER95_KG_H))) {
            table.findings()
                    .warn("No column is recognised as sigma_kg_h, so the rates have no uncertainty."
                            + " Give column.sigma_kg_h=<header> if the file has one.");
        }
    }

    /** Finds the header of a rate table. */
    public static HeaderRule header(ReadOptions options) {
        return new HeaderRule() {
            @Override
            public boolean accepts(Header candidate) {
                FieldFinder finder = new FieldFinder(candidate, options);
                return finder.has(Field.RATE_KG_H) && finder.has(Field.START);
            }

            @Override
            public UnusableContentException refusal(Header likeliest) {
                FieldFinder finder = new FieldFinder(likeliest, options);
                return finder.missing(finder.has(Field.RATE_KG_H) ? Field.START : Field.RATE_KG_H);
            }
        };
    }

    /** Before the first row: each rate must last a while. Without ends, a regular step between the rows gives them. */
    public void requireIntervals() {
        intervals.requireEnds(sourceColumn);
    }

    /** A watch for several series under one source. */
    public RivalRows rivals() {
        List<Integer> others = new ArrayList<>(intervals.columns());
        others.add(sigmaColumn);
        return new RivalRows(table, sourceColumn, List.of(rateColumn), others);
    }

    /** The header that a field is read from; empty if the table lacks it. */
    public String headerOf(Field field) {
        if (field == Field.END) {
            return intervals.headerOfEnds();
        }
        return columns.stream()
                .filter(column -> column.field() == field)
                .map(FieldColumn::header)
                .findFirst()
                .orElse("");
    }

    /** The file's unit for the rate, or for its sigma. */
    public Unit unit(Field field) {
        return field == Field.SIGMA_KG_H ? sigmaUnit : rateUnit;
    }

    /** Null at the end of the table. */
    public @Nullable Rate next() {
        while (table.next()) {
            Rate rate = current();
            if (rate != null) {
                return rate;
            }
        }
        return null;
    }

    private @Nullable Rate current() {
        long startMillis = intervals.startMillis();
        if (startMillis == TimeColumn.MISSING) {
            return skip(intervals.whyNoStart());
        }
        long endMillis = intervals.endMillis(startMillis);
        if (endMillis == TimeColumn.MISSING) {
            return skip(intervals.whyNoEnd());
        }
        Instant start = Instant.ofEpochMilli(startMillis);
        Instant end = Instant.ofEpochMilli(endMillis);
        if (end.isBefore(start)) {
            return skip("the end is before the start");
        }
        String source = SourceIds.of(table.text(sourceColumn), givenSource, table.line());
        if (oneSourceEach && (source.isEmpty() || source.length() > MAX_SOURCE_LENGTH)) {
            return skip(source.isEmpty() ? "the source is missing" : "the source is too long to be an id");
        }
        Instant middle = middleOf(start, end);
        double rate = kgPerHour(rateColumn, rateUnit, middle);
        if (!isPossible(Field.RATE_KG_H, rate)) {
            return skip(Double.isNaN(rate) ? "the rate is missing or is not a number" : "the rate is not physical");
        }
        double sigma = kgPerHour(sigmaColumn, sigmaUnit, middle);
        boolean hasSigma = isPossible(Field.SIGMA_KG_H, sigma);
        if (!hasSigma && sigmaColumn >= 0 && oneSourceEach) {
            table.findings().note(NO_SIGMA, table.line());
        }
        return new Rate(table.line(), source, start, end, rate, hasSigma ? sigma : null);
    }

    /** Another rate in the current row, or NaN. A column that states no unit has that of the rate. */
    double besideRate(FieldColumn column, ReadOptions options, Rate rate) {
        Unit unit = units.computeIfAbsent(
                column.index(), index -> Objects.requireNonNullElse(column.unit(options, table.findings()), rateUnit));
        double value = kgPerHour(column.index(), unit, middleOf(rate.start(), rate.end()));
        return isPossible(column.field(), value) ? value : Double.NaN;
    }

    private static Instant middleOf(Instant start, Instant end) {
        return start.plus(Duration.between(start, end).dividedBy(2));
    }

    private double kgPerHour(int column, Unit unit, Instant when) {
        double value = table.number(column, suffix -> unit.alternative(suffix) == unit);
        if (FillValues.isFill(value)
                || (value != 0 && !table.lastNumberHadSuffix() && withUnitInCells.contains(column))) {
            return Double.NaN;
        }
        double yearShare = unit.isAnnual()
                ? 365.0 / when.atOffset(ZoneOffset.UTC).toLocalDate().lengthOfYear()
                : 1;
        return unit.convert(value, Unit.KILOGRAM_PER_HOUR) * yearShare;
    }

    private static boolean isPossible(Field field, double value) {
        return value >= field.min() && value <= field.max();
    }

    private @Nullable Rate skip(String reason) {
        table.skip(reason);
        return null;
    }

    private Optional<FieldColumn> sourceColumn(FieldFinder finder) {
        Optional<FieldColumn> column = finder.find(Field.SOURCE);
        if (oneSourceEach && column.isEmpty() && givenSource == null) {
            throw SourceIds.needed();
        }
        return column;
    }

    private int use(Optional<FieldColumn> column) {
        column.ifPresent(columns::add);
        return column.map(FieldColumn::index).orElse(-1);
    }

    private Unit unitOf(FieldColumn column, ReadOptions options) {
        Unit unit = column.unit(options, table.findings());
        if (unit == null) {
            unit = table.unitInCells(column);
            withUnitInCells.add(column.index());
        }
        if (unit == null) {
            throw FieldColumn.unitNeeded(column.field(), column.header());
        }
        return unit;
    }
}

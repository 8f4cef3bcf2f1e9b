package org.firedamp.formats.rates;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.rates.StatedEstimate.Labels;
import org.firedamp.formats.rates.StatedEstimate.Scope;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;

/** Adds to each rate of an open table what it is of, its labels and its interval. */
final class EstimateRows {
    private static final Pattern BETWEEN_SOURCES = Pattern.compile("[+;,|\\n]");
    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cntrl}\\u00a0]+");
    private static final double SIGMAS_IN_95 = 2 * UncertainRate.normal(0, 1).upper95KgPerHour();

    private final Table table;
    private final ReadOptions options;
    private final RateTable.Defaults defaults;
    private final RateRows rates;
    private final Map<Field, FieldColumn> columns = new EnumMap<>(Field.class);

    EstimateRows(Table table, ReadOptions options, RateTable.Defaults defaults) {
        this.table = table;
        this.options = options;
        this.defaults = defaults;
        FieldFinder finder = new FieldFinder(table.header(), options);
        Stream.of(
                        Field.SOURCE,
                        Field.FACILITY,
                        Field.REGION,
                        Field.METHOD,
                        Field.FLIGHT,
                        Field.CITATION,
                        Field.SIGMA_KG_H,
                        Field.LOWER95_KG_H,
                        Field.UPPER95_KG_H)
                .forEach(field -> finder.find(field).ifPresent(column -> columns.put(field, column)));
        if (Stream.of(Field.SOURCE, Field.FACILITY, Field.REGION).noneMatch(columns::containsKey)
                && options.source() == null
                && defaults.facility() == null
                && defaults.region() == null) {
            throw new UnusableContentException("The file does not say which source it is for. Give source=<id>,"
                            + " facility=<id>, region=<id>, or column.source=<header>.")
                    .settledBy("source");
        }
        if (options.source() == null && !columns.containsKey(Field.SOURCE)) {
            refuseUnread(finder, Field.STATION, Field.SOURCE);
            if (defaults.facility() == null && !columns.containsKey(Field.FACILITY)) {
                refuseUnread(finder, Field.MINE, Field.FACILITY);
            }
        }
        if (columns.containsKey(Field.LOWER95_KG_H) != columns.containsKey(Field.UPPER95_KG_H)) {
            throw finder.missing(columns.containsKey(Field.LOWER95_KG_H) ? Field.UPPER95_KG_H : Field.LOWER95_KG_H);
        }
        this.rates = new RateRows(table, options, false);
    }

    /** A shaft's rate must not pass as its mine's, nor a mine's as its region's, because a header was not known. */
    private void refuseUnread(FieldFinder finder, Field likeIt, Field narrower) {
        if (options.header(narrower) == null && finder.has(likeIt)) {
            throw finder.missing(narrower)
                    .adding(" If each row is a larger total, give column." + narrower.id() + "=none.");
        }
    }

    /** Null at the end of the table. */
    @Nullable
    StatedEstimate next() {
        for (Rate rate = rates.next(); rate != null; rate = rates.next()) {
            Scope scope = scope(rate);
            if (scope == null) {
                table.skip("the source is missing");
                continue;
            }
            Labels given = defaults.labels();
            Labels labels = new Labels(
                    text(Field.METHOD, given.method()),
                    text(Field.FLIGHT, given.flight()),
                    text(Field.CITATION, given.citation()));
            return new StatedEstimate(
                    rate.line(), scope, rate.start(), rate.end(), rate.rateKgPerHour(), error(rate), labels);
        }
        return null;
    }

    /** The narrowest that the row names: beside a source, its facility and region only describe it. */
    private @Nullable Scope scope(Rate rate) {
        List<String> sources = BETWEEN_SOURCES
                .splitAsStream(rate.source())
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        if (!sources.isEmpty()) {
            return new Scope(sources, null, null);
        }
        String facility = text(Field.FACILITY, defaults.facility());
        String region = facility == null ? text(Field.REGION, defaults.region()) : null;
        if (facility == null && region == null) {
            return null;
        }
        if (columns.containsKey(Field.SOURCE)) {
            table.findings()
                    .note(
                            "no source is named, so the rate is that of the whole "
                                    + (facility == null ? "region" : "facility"),
                            table.line());
        }
        return new Scope(List.of(), facility, region);
    }

    private @Nullable UncertainRate error(Rate rate) {
        double kgPerHour = rate.rateKgPerHour();
        Double sigma = rate.sigmaKgPerHour();
        FieldColumn from = columns.get(Field.LOWER95_KG_H);
        FieldColumn to = columns.get(Field.UPPER95_KG_H);
        if (from != null && to != null && !(table.isBlank(from.index()) && table.isBlank(to.index()))) {
            double lower = rates.besideRate(from, options, rate);
            double upper = rates.besideRate(to, options, rate);
            if (lower <= kgPerHour && kgPerHour <= upper && lower < upper) {
                return new UncertainRate(
                        kgPerHour, sigma != null ? sigma : (upper - lower) / SIGMAS_IN_95, lower, upper);
            }
            table.findings().note("lower95 and upper95 do not enclose the rate, so they were not used", table.line());
        }
        if (sigma == null && (from != null || columns.containsKey(Field.SIGMA_KG_H))) {
            table.findings().note(RateRows.NO_SIGMA, table.line());
        }
        return sigma == null ? null : UncertainRate.normal(kgPerHour, sigma);
    }

    private @Nullable String text(Field field, @Nullable String otherwise) {
        FieldColumn column = columns.get(field);
        if (column == null) {
            return otherwise;
        }
        String text = BREAKS.matcher(table.text(column.index())).replaceAll(" ").strip();
        int longest = field == Field.CITATION ? Labels.LONGEST_CITATION : Labels.LONGEST_NAME;
        if (text.length() > longest) {
            throw new UnusableContentException("The text has more than " + longest
                            + " characters. Shorten it, or ignore" + " the column with column." + field.id() + "=none.")
                    .atLine(table.line())
                    .inColumn(column.header());
        }
        return text.isEmpty() ? otherwise : text;
    }
}

package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.jspecify.annotations.Nullable;

/** Finds fields in a header: by the sender's {@code column.} option, or else by their usual names and units. */
public final class FieldFinder {
    private static final Pattern BRACKETED = Pattern.compile("(.+)[\\[(（［]([^\\[(（［]*)[\\])）］]\\s*", Pattern.DOTALL);
    private static final Set<String> ZONE_WORDS = Set.of("utc", "gmt", "z", "local", "loc", "lokalny", "lokalna");

    private static final Pattern VERTICAL_WIND = Pattern.compile("(w|ww|uz|wwind|windw)(ms|ms1)?(avg|mean)?");

    private final Header header;
    private final ReadOptions options;
    private final Set<Integer> mapped;

    public FieldFinder(Header header, ReadOptions options) {
        this.header = header;
        this.options = options;
        this.mapped = List.of(Field.values()).stream()
                .filter(field -> options.header(field) != null)
                .flatMap(field -> candidates(field).stream())
                .map(FieldColumn::index)
                .collect(Collectors.toSet());
    }

    /** Whether any column could hold the field. It never throws, so it suits a {@link HeaderRule}. */
    public boolean has(Field field) {
        return !candidates(field).isEmpty();
    }

    /** The one column of a field. Several equally likely ones, or a named one that is absent, are refused. */
    public Optional<FieldColumn> find(Field field) {
        List<FieldColumn> found = candidates(field);
        String named = options.header(field);
        if (found.size() > 1) {
            throw several(field, found);
        }
        if (found.isEmpty() && named != null && !named.isEmpty()) {
            throw missing(field);
        }
        return found.stream().findFirst();
    }

    /** A column that a format knows to hold the field, unless the sender named it for something else. */
    public Optional<FieldColumn> at(Field field, int column) {
        return mapped.contains(column)
                ? Optional.empty()
                : Optional.of(column(field, column, unitInName(field, column)));
    }

    /** Whether the wind has a third component, as a sonic anemometer's has. */
    public boolean hasVerticalWind() {
        return header.columns()
                .anyMatch(column -> VERTICAL_WIND.matcher(header.key(column)).matches());
    }

    /** Warns of a height whose header says that it is counted from another level than its field is. */
    public void warnOfDatum(FieldColumn column, Findings findings) {
        String words = column.header() + " " + header.unit(column.index());
        for (Datum datum : Datum.values()) {
            if (Datum.appliesTo(column.field()) && datum.field != column.field() && datum.isMentionedIn(words)) {
                findings.warn("Column " + quote(column.header()) + " says above " + datum.words + " but was read as "
                        + column.field().id() + ", which is not. Give column." + datum.field.id()
                        + " instead if the header is right.");
            }
        }
    }

    public FieldColumn require(Field field) {
        return find(field).orElseThrow(() -> missing(field));
    }

    /** The refusal of a file that lacks a field. */
    public UnusableContentException missing(Field field) {
        String option = "column." + field.id();
        String named = options.header(field);
        String cause = named == null || named.isEmpty()
                ? "No column is recognised as " + field.id()
                : "There is no column " + quote(named) + " for " + field.id();
        return new UnusableContentException(
                        cause + ". The header has " + HeaderRule.list(header) + ". Give " + option + "=<header>.")
                .atLine(header.line())
                .settledBy(option)
                .among(header.columns().mapToObj(header::choice).toList());
    }

    UnusableContentException several(Field field, List<FieldColumn> found) {
        String option = "column." + field.id();
        return new UnusableContentException("Several columns could be " + field.id() + ": "
                        + found.stream().limit(10).map(c -> quote(c.header())).collect(Collectors.joining(", "))
                        + ". Give " + option + "=<header>, or its position such as #"
                        + (found.get(0).index() + 1) + ".")
                .atLine(header.line())
                .settledBy(option)
                .among(found.stream()
                        .map(column -> header.choice(column.index()))
                        .toList());
    }

    /** The columns with the most preferred of the field's names. */
    List<FieldColumn> candidates(Field field) {
        String named = options.header(field);
        if (named != null) {
            return named.isEmpty() ? List.of() : named(field, named);
        }
        List<FieldColumn> plain = withUsualName(field, "");
        return plain.isEmpty() && field.isMeasured() ? withUsualName(field, "avg") : plain;
    }

    /** Loggers put a suffix after the name of an average. */
    private List<FieldColumn> withUsualName(Field field, String suffix) {
        for (List<String> names : field.names()) {
            List<FieldColumn> found = header.columns()
                    .filter(column ->
                            !mapped.contains(column) && header.key(column).endsWith(suffix))
                    .mapToObj(column -> recognise(field, names, column, suffix))
                    .flatMap(Optional::stream)
                    .toList();
            List<FieldColumn> canonical = found.stream()
                    .filter(column -> field.isMeasured() && column.header().equalsIgnoreCase(field.id()))
                    .toList();
            if (!found.isEmpty()) {
                return canonical.isEmpty() ? found : canonical;
            }
        }
        return List.of();
    }

    private List<FieldColumn> named(Field field, String name) {
        String key = Names.key(name);
        List<Integer> columns = header.columns()
                .filter(c -> name.equals(header.label(c)) || name.equals("#" + (c + 1)))
                .boxed()
                .toList();
        if (columns.isEmpty() && !key.isEmpty() && !name.matches("#\\d+")) {
            columns = header.columns()
                    .filter(c -> key.equals(header.key(c)) || key.equals(keyBeforeBracket(c)))
                    .boxed()
                    .toList();
        }
        return columns.stream()
                .map(column -> column(field, column, unitInName(field, column)))
                .toList();
    }

    private Optional<FieldColumn> recognise(Field field, List<String> names, int column, String suffix) {
        String key = header.key(column).substring(0, header.key(column).length() - suffix.length());
        String rest = Datum.appliesTo(field) ? Datum.afterName(key) : null;
        if (rest != null) {
            boolean onlyUnit = rest.isEmpty() || field.unit().alternative(rest) != null;
            Datum datum = Datum.of(onlyUnit ? header.unit(column) : rest);
            if (datum != null) {
                return datum.field == field ? Optional.of(column(field, column, rest)) : Optional.empty();
            }
        }
        for (String name : names) {
            if (!key.startsWith(name)) {
                continue;
            }
            String unit = key.length() == name.length() ? "" : unitAtEnd(field, name, key.substring(name.length()));
            if (unit != null) {
                return Optional.of(column(field, column, unit));
            }
            // A letter alone is no name unless its unit fits: T (degC) is a temperature, but t (s) is not.
            if (name.length() > 2 && name.equals(keyBeforeBracket(column))) {
                return Optional.of(column(field, column, bracketed(column)));
            }
        }
        return Optional.empty();
    }

    /** The rest of a key as a unit of the field; null if it is something else. */
    private static @Nullable String unitAtEnd(Field field, String name, String rest) {
        if (!field.isMeasured()) {
            return field.isTime() && ZONE_WORDS.contains(rest) ? rest : null;
        }
        // "Height in m" and "Ciśnienie w hPa", but not Tw or p_in, which are other quantities.
        for (String filler : name.length() > 2 ? List.of("", "in", "w") : List.of("")) {
            if (rest.startsWith(filler) && field.unit().alternative(rest.substring(filler.length())) != null) {
                return rest.substring(filler.length());
            }
        }
        return null;
    }

    /** For a header of the sender's choice: what is in brackets, or else its last words if they are a unit. */
    private String unitInName(Field field, int column) {
        if (!field.isMeasured()) {
            return "";
        }
        String name = header.names().get(column);
        for (int at = 1; at < name.length(); at++) {
            String rest = name.substring(at);
            if (!Character.isLetterOrDigit(name.charAt(at - 1))
                    && name.charAt(at - 1) != '/'
                    && field.unit().alternative(withoutDatum(field, rest)) != null) {
                return rest;
            }
        }
        return bracketed(column);
    }

    private FieldColumn column(Field field, int column, String inName) {
        String unitInName = withoutDatum(field, inName);
        String below = withoutDatum(field, header.unit(column));
        boolean belowCounts = field.isMeasured()
                && (field.unit().alternative(below) != null
                        || (unitInName.isEmpty() && !Names.key(below).isEmpty()));
        if (belowCounts
                && !unitInName.isEmpty()
                && field.unit().alternative(below) != field.unit().alternative(unitInName)) {
            return new FieldColumn(field, column, header.label(column), unitInName + " or " + below);
        }
        return new FieldColumn(field, column, header.label(column), belowCounts ? below : unitInName);
    }

    /** The other field's datum stays, as an unknown unit, unless the sender chose the column. */
    private String withoutDatum(Field field, String unit) {
        Datum datum = Datum.appliesTo(field) ? Datum.of(unit) : null;
        return datum != null && (datum.field == field || options.header(field) != null) ? datum.unitIn(unit) : unit;
    }

    private String keyBeforeBracket(int column) {
        Matcher matcher = BRACKETED.matcher(header.names().get(column));
        return matcher.matches() ? Names.key(matcher.group(1)) : "";
    }

    private String bracketed(int column) {
        Matcher matcher = BRACKETED.matcher(header.names().get(column));
        return matcher.matches() && !Names.key(matcher.group(2)).isEmpty()
                ? matcher.group(2).strip()
                : "";
    }
}

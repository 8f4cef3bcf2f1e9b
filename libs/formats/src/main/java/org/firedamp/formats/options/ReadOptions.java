package org.firedamp.formats.options;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** The options of an upload that bear on how it is read, checked, with the limits that apply. Null is "not given". */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(new TreeMap<>(), Limits.DEFAULT);

    private static final List<String> NAMES = List.of(
            "source",
            "timezone",
            "dateOrder",
            "decimalMark",
            "encoding",
            "sheet",
            "lat",
            "lon",
            "heightM",
            "bbox",
            "minCnrDb",
            "qaAbove");
    private static final String COLUMN = "column.";
    private static final String NO_COLUMN = "none";
    private static final String UNIT = "unit.";

    private final SortedMap<String, String> values;
    private final Limits limits;

    private ReadOptions(SortedMap<String, String> values, Limits limits) {
        this.values = Collections.unmodifiableSortedMap(values);
        this.limits = limits;
    }

    /**
     * From query parameters, without those that the route itself takes.
     *
     * @throws InvalidOptionException for an unknown name or an impossible value
     */
    public static ReadOptions parse(Map<String, String> parameters) {
        SortedMap<String, String> values = new TreeMap<>();
        parameters.forEach((name, value) -> values.put(name, canonical(name, value.strip())));
        if (values.containsKey("lat") != values.containsKey("lon")) {
            throw new InvalidOptionException(values.containsKey("lat") ? "lon" : "lat", "Give lat and lon together.");
        }
        return new ReadOptions(values, Limits.DEFAULT);
    }

    public ReadOptions withLimits(Limits limits) {
        return new ReadOptions(values, limits);
    }

    /** Adds what a recognised format defines, such as its zone, unless the sender gave that option. */
    public ReadOptions withDefault(String name, String value) {
        SortedMap<String, String> more = new TreeMap<>(values);
        more.putIfAbsent(name, canonical(name, value));
        return new ReadOptions(more, limits);
    }

    /** The options in one spelling, so that equal maps read a file alike. */
    public SortedMap<String, String> asMap() {
        return values;
    }

    public Limits limits() {
        return limits;
    }

    public @Nullable String source() {
        return values.get("source");
    }

    public @Nullable ZoneId timezone() {
        String id = values.get("timezone");
        return id == null ? null : ZoneId.of(id);
    }

    /** True for {@code dateOrder=dmy}, false for {@code mdy}. */
    public @Nullable Boolean dayFirst() {
        String order = values.get("dateOrder");
        return order == null ? null : order.equals("dmy");
    }

    public @Nullable Character decimalMark() {
        String mark = values.get("decimalMark");
        return mark == null ? null : mark.equals("comma") ? ',' : '.';
    }

    public @Nullable Charset encoding() {
        String name = values.get("encoding");
        return name == null ? null : Charset.forName(name);
    }

    public @Nullable String sheet() {
        return values.get("sheet");
    }

    public @Nullable Double lat() {
        return number("lat");
    }

    public @Nullable Double lon() {
        return number("lon");
    }

    public @Nullable Double heightM() {
        return number("heightM");
    }

    public @Nullable Double minCnrDb() {
        return number("minCnrDb");
    }

    /** A satellite's sounding is kept if its {@code qa_value} is above this. */
    public @Nullable Double qaAbove() {
        return number("qaAbove");
    }

    public @Nullable BoundingBox bbox() {
        String box = values.get("bbox");
        return box == null ? null : box(box);
    }

    /** The header that the sender named for a field. Empty for {@code none}, which leaves the field out. */
    public @Nullable String header(Field field) {
        String header = values.get(COLUMN + field.id());
        return NO_COLUMN.equals(header) ? "" : header;
    }

    public @Nullable Unit unit(Field field) {
        String symbol = values.get(UNIT + field.id());
        return symbol == null || !field.isMeasured() ? null : field.unit().alternative(symbol);
    }

    /** From {@code unit.time}. */
    public @Nullable TimeScale timeScale() {
        String unit = values.get(UNIT + Field.TIME.id());
        return unit == null ? null : TimeScale.parse(unit);
    }

    private @Nullable Double number(String name) {
        String value = values.get(name);
        return value == null ? null : Double.valueOf(value);
    }

    private static String canonical(String name, String value) {
        if (value.length() > 200 || value.chars().anyMatch(Character::isISOControl)) {
            throw invalid(name, value, "at most 200 printable characters");
        }
        if (name.startsWith(COLUMN)) {
            field(name, COLUMN);
            return value.isEmpty() || value.equalsIgnoreCase(NO_COLUMN) ? NO_COLUMN : value;
        }
        if (name.startsWith(UNIT)) {
            return unitSymbol(name, field(name, UNIT), value);
        }
        return switch (name) {
            case "source", "sheet" -> {
                if (value.isEmpty()) {
                    throw invalid(name, value, "a name, or leave the option out");
                }
                yield value;
            }
            case "timezone" -> zoneId(value);
            case "dateOrder" -> oneOf(name, value, "dmy", "mdy");
            case "decimalMark" -> oneOf(name, value, "point", "comma");
            case "encoding" -> charsetName(value);
            case "lat" -> String.valueOf(within(name, value, -90, 90));
            case "lon" -> String.valueOf(within(name, value, -180, 180));
            case "heightM" -> String.valueOf(within(name, value, 0, 50_000));
            case "minCnrDb" -> String.valueOf(within(name, value, -100, 100));
            case "qaAbove" -> String.valueOf(within(name, value, 0, 1));
            case "bbox" -> {
                BoundingBox box = box(value);
                yield box.west() + "," + box.south() + "," + box.east() + "," + box.north();
            }
            default ->
                throw new InvalidOptionException(
                        name,
                        "There is no option " + quote(name) + ". The options for reading a file are "
                                + String.join(", ", NAMES) + ", column.<canonical> and unit.<canonical>.");
        };
    }

    private static Field field(String name, String prefix) {
        return Field.withId(name.substring(prefix.length()))
                .orElseThrow(() -> new InvalidOptionException(
                        name,
                        "There is no option " + quote(name) + ". After " + prefix + " comes one of "
                                + Arrays.stream(Field.values()).map(Field::id).collect(Collectors.joining(", "))
                                + "."));
    }

    private static String unitSymbol(String name, Field field, String value) {
        if (field == Field.TIME) {
            if (TimeScale.parse(value) == null) {
                throw invalid(name, value, "s, ms, serial, or such as \"seconds since 2022-06-14T00:00Z\"");
            }
            return value;
        }
        if (!field.isMeasured()) {
            throw new InvalidOptionException(name, field.id() + " has no unit. Leave " + name + " out.");
        }
        Unit unit = field.unit().alternative(value);
        if (unit == null) {
            throw invalid(name, value, "one of " + field.unit().alternatives());
        }
        return unit.symbol();
    }

    private static String zoneId(String value) {
        // A plus that was not escaped in a URL arrives as a space.
        String id = !value.isEmpty() && Character.isDigit(value.charAt(0)) ? "+" + value : value.replace(' ', '+');
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                            .filter(id::equalsIgnoreCase)
                            .findFirst()
                            .orElse(id))
                    .getId();
        } catch (DateTimeException e) {
            throw invalid("timezone", value, "UTC, a zone such as Europe/Warsaw, or an offset such as +01:00");
        }
    }

    private static String charsetName(String value) {
        try {
            return Charset.forName(value).name();
        } catch (IllegalArgumentException e) {
            throw invalid("encoding", value, "a name such as UTF-8, windows-1250 or ISO-8859-2");
        }
    }

    private static String oneOf(String name, String value, String first, String second) {
        String word = value.toLowerCase(Locale.ROOT);
        if (!word.equals(first) && !word.equals(second)) {
            throw invalid(name, value, first + " or " + second);
        }
        return word;
    }

    private static double within(String name, String value, int min, int max) {
        String allowed = "a number from " + min + " to " + max + ", with a decimal point";
        try {
            double number = Double.parseDouble(value);
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw invalid(name, value, allowed);
        }
        throw invalid(name, value, allowed);
    }

    private static BoundingBox box(String value) {
        String[] parts = value.split(",", -1);
        if (parts.length != 4 || within("bbox", parts[1], -90, 90) > within("bbox", parts[3], -90, 90)) {
            throw invalid("bbox", value, "west,south,east,north in degrees");
        }
        return new BoundingBox(
                within("bbox", parts[0], -180, 180),
                within("bbox", parts[1], -90, 90),
                within("bbox", parts[2], -180, 180),
                within("bbox", parts[3], -90, 90));
    }

    private static InvalidOptionException invalid(String name, String value, String allowed) {
        return new InvalidOptionException(name, name + " cannot be " + quote(value) + ". Give " + allowed + ".");
    }
}

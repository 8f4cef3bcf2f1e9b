package org.firedamp.launcher.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** The API's values as people read them. What is absent is "n/a", never a zero. */
public final class Cells {
    public static final String ABSENT = "n/a";
    private static final int DIGITS = 3;
    private static final int MOST_SOURCES_NAMED = 3;
    private static final int MOST_PLACES = 6;
    private static final int LONGEST_WHOLE_PART = 12;

    private Cells() {}

    /** Blank where there is none. A list is joined by commas. */
    public static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(Cells::text).collect(Collectors.joining(", "));
        }
        return value.isNull() || value.isMissingNode() ? "" : value.isString() ? value.asString() : value.toString();
    }

    public static String text(JsonNode row, String field) {
        return text(row.path(field));
    }

    /** To three significant digits, and a larger number to its whole part. */
    public static String number(JsonNode value) {
        return number(value, DIGITS);
    }

    public static String number(JsonNode value, int digits) {
        return value.isNumber() ? rounded(value.asDouble(), digits) : ABSENT;
    }

    public static String percent(JsonNode share) {
        return share.isNumber() ? rounded(100 * share.asDouble(), DIGITS) + " %" : ABSENT;
    }

    /** Both ends to the same decimal place. */
    public static String range(JsonNode lower, JsonNode upper) {
        if (!lower.isNumber() || !upper.isNumber()) {
            return ABSENT;
        }
        double larger = Math.max(Math.abs(lower.asDouble()), Math.abs(upper.asDouble()));
        return rounded(lower.asDouble(), larger, DIGITS) + " to " + rounded(upper.asDouble(), larger, DIGITS);
    }

    /** The 95 % interval of a rate, in kg/h. */
    public static String interval(JsonNode rate) {
        return range(rate.path("lower95KgPerHour"), rate.path("upper95KgPerHour"));
    }

    /** To the minute, in UTC as the API gives it. */
    public static String time(JsonNode instant) {
        return text(instant).replaceFirst("T(\\d\\d:\\d\\d).*Z", " $1");
    }

    /** The word that marks a row, or a blank. */
    public static String simulated(JsonNode row) {
        return row.path("simulated").asBoolean(false) ? "simulated" : "";
    }

    /** A field's name in brackets where it is true, to follow a cell's text. */
    public static String marked(JsonNode row, String field) {
        return row.path(field).asBoolean(false) ? " (" + field + ")" : "";
    }

    public static String verdict(JsonNode finding) {
        String verdict = text(finding, "verdict");
        return verdict.equals("no-data")
                ? verdict
                : verdict + marked(finding, "indicative") + marked(finding, "partial");
    }

    /** The region, the sources or the mine that a rate is of. */
    public static String subject(JsonNode rate) {
        JsonNode sources = rate.path("sources");
        if (rate.path("region").isString()) {
            return text(rate, "region");
        }
        if (sources.isEmpty()) {
            return text(rate, "facility") + text(rate, "facilities");
        }
        return sources.size() > MOST_SOURCES_NAMED
                ? text(sources.get(0)) + " + " + (sources.size() - 1) + " more"
                : text(sources).replace(", ", " + ");
    }

    private static String rounded(double value, int digits) {
        return rounded(value, value, digits);
    }

    private static String rounded(double value, double size, int digits) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits =
                BigDecimal.valueOf(size).precision() - BigDecimal.valueOf(size).scale();
        if (wholeDigits > LONGEST_WHOLE_PART || wholeDigits < -MOST_PLACES) {
            return exact.round(new MathContext(digits)).stripTrailingZeros().toString();
        }
        return exact.setScale(Math.max(0, digits - wholeDigits), RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}

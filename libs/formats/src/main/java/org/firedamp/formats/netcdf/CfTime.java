package org.firedamp.formats.netcdf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.UnusableContentException;

/** What the numbers of a time variable count (CF conventions, section 4.4). An origin without a zone is in UTC. */
public record CfTime(double stepMillis, double originMillis) {
    private static final long DAY_MILLIS = 86_400_000;
    private static final Set<String> MIXED = Set.of("", "standard", "gregorian");
    private static final Pattern UNITS = Pattern.compile("([a-z]+)\\s+(?:since|after|from)\\s+(.+)");
    private static final Pattern MOMENT = Pattern.compile("(\\d{1,4})[-/](\\d{1,2})[-/](\\d{1,2})"
            + "(?:[t_\\s]+(\\d{1,2})(?::(\\d{1,2})(?::(\\d{1,2}(?:\\.\\d*)?))?)?)?"
            + "\\s*(?:z|utc|gmt)?(?:\\s*([-+\\s])(\\d{1,2})(?::?(\\d\\d))?)?(?:\\s*utc)?");

    /** From a variable's own units and calendar. */
    public static CfTime of(Variable variable) {
        try {
            return parse(variable.units(), variable.attributes().text("calendar"));
        } catch (UnusableContentException e) {
            throw e.inColumn(variable.name());
        }
    }

    /** @throws UnusableContentException for a model's calendar, for months or years, or for what is no unit of time */
    public static CfTime parse(String units, String calendar) {
        String days = calendar.strip().toLowerCase(Locale.ROOT);
        if (!MIXED.contains(days)
                && !Set.of("proleptic_gregorian", "julian", "utc").contains(days)) {
            throw new UnusableContentException("The calendar " + quote(calendar)
                    + " does not give real dates. Convert the times to the standard calendar.");
        }
        Matcher parts = UNITS.matcher(lowered(units));
        double step = parts.matches() ? stepMillis(parts.group(1)) : Double.NaN;
        double origin = parts.matches() ? moment(parts.group(2), days) : Double.NaN;
        if (Double.isNaN(step + origin)) {
            throw new UnusableContentException("The unit of time " + quote(units)
                            + " is not days or a shorter step since a date. Give unit.time, such as"
                            + " \"seconds since 2022-06-14T00:00Z\".")
                    .settledBy("unit.time");
        }
        return new CfTime(step, origin);
    }

    /** The milliseconds since 1970 of a text such as {@code 2018-05-04T10:14:05.735Z}, or NaN. */
    public static double epochMillis(String text) {
        return moment(lowered(text), "proleptic_gregorian");
    }

    /** The length of a unit such as {@code hours}, or NaN. Months and years have none. */
    public static double stepMillis(String unit) {
        return switch (lowered(unit)) {
            case "nanoseconds", "nanosecond", "ns" -> 1e-6;
            case "microseconds", "microsecond", "us" -> 1e-3;
            case "milliseconds", "millisecond", "msec", "msecs", "ms" -> 1;
            case "seconds", "second", "secs", "sec", "s" -> 1000;
            case "minutes", "minute", "mins", "min" -> 60_000;
            case "hours", "hour", "hrs", "hr", "h" -> 3_600_000;
            case "days", "day", "d" -> DAY_MILLIS;
            default -> Double.NaN;
        };
    }

    /** NaN stays NaN. */
    public double epochMillis(double value) {
        return Math.rint(originMillis + value * stepMillis);
    }

    private static String lowered(String text) {
        return text.length() > 100 ? "" : text.strip().toLowerCase(Locale.ROOT);
    }

    private static double moment(String text, String calendar) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches()
                || part(parts, 4) > 24
                || part(parts, 5) > 59
                || part(parts, 6) >= 61
                || part(parts, 8) > 14) {
            return Double.NaN;
        }
        int year = (int) part(parts, 1);
        int month = (int) part(parts, 2);
        int day = (int) part(parts, 3);
        long epochDay;
        try {
            LocalDate date = LocalDate.of(year, month, day);
            boolean julian = calendar.equals("julian")
                    || (MIXED.contains(calendar) && date.isBefore(LocalDate.of(1582, 10, 15)));
            epochDay = (julian ? fromJulian(year, month, day) : date).toEpochDay();
        } catch (DateTimeException e) {
            return Double.NaN;
        }
        double zoneMinutes = ("-".equals(parts.group(7)) ? -1 : 1) * (60 * part(parts, 8) + part(parts, 9));
        double seconds = 60 * (60 * part(parts, 4) + part(parts, 5) - zoneMinutes) + part(parts, 6);
        return (double) (epochDay * DAY_MILLIS) + 1000 * seconds;
    }

    /** Through the Julian day number, with years that start in March. */
    private static LocalDate fromJulian(int year, int month, int day) {
        int years = year + 4800 - (month < 3 ? 1 : 0);
        int months = (month + 9) % 12;
        return LocalDate.EPOCH.with(
                JulianFields.JULIAN_DAY, day + (153L * months + 2) / 5 + 365L * years + years / 4 - 32083);
    }

    private static double part(Matcher parts, int group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Double.parseDouble(digits);
    }
}

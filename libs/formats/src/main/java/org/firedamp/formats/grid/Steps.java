package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.CfTime;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The period of each of a variable's steps of time.
 *
 * @param dimension null if the variable has none, and so one step
 */
record Steps(@Nullable Dimension dimension, List<Period> periods) {
    private static final Pattern CALENDAR_STEPS =
            Pattern.compile("(month|year)s?\\s+since\\s+(\\d{1,4})(?:-(\\d{1,2}).*)?");
    private static final long DAY_MILLIS = 86_400_000;
    private static final int MOST_STEPS = 12 * 300;

    /** @param spatial the variable's dimensions that are not of time */
    static Steps of(Labels labels, List<Dimension> spatial, EmissionUnit unit, GridOptions options) {
        Dimension time = null;
        for (Dimension dimension : labels.variable().dimensions()) {
            if (time == null && dimension.name().matches("(?i)t|time|date|years?|months?|valid_time")) {
                time = dimension;
            } else if (!spatial.contains(dimension) && dimension.length() != 1) {
                throw new UnusableContentException("The variable "
                        + quote(labels.variable().name()) + " runs along "
                        + quote(dimension.name()) + ". Send a file with one variable for each sector, over time,"
                        + " latitude and longitude.");
            }
        }
        int count = time == null ? 1 : time.length();
        if (count == 0 || count > MOST_STEPS) {
            throw new UnusableContentException("The file has " + count + " steps of time. Send months or years.");
        }
        Optional<Variable> clock = labels.file()
                .variable(time == null ? "time" : time.name())
                .filter(variable -> !variable.isText() && variable.whole().size() == count);
        List<LocalDate> dates = clock.map(Steps::dates).orElse(List.of());
        if (dates.isEmpty()) {
            return new Steps(time, undated(labels, clock, count, options));
        }
        double lengthDays = labels.file()
                .variable(clock.orElseThrow().attributes().text("bounds"))
                .filter(bounds -> bounds.whole().size() == 2L * count)
                .map(bounds -> firstLengthDays(bounds, clock.orElseThrow()))
                .orElse(Double.NaN);
        List<LocalDate> within = Double.isNaN(lengthDays) ? dates : middles(labels, clock.orElseThrow(), count);
        boolean monthly = isMonthly(within, lengthDays, labels, clock.orElseThrow(), unit, options);
        List<Period> periods = within.stream()
                .map(date -> new Period(date.getYear(), monthly ? date.getMonthValue() : Period.WHOLE_YEAR))
                .toList();
        if (periods.stream().distinct().count() < count || lengthDays < (monthly ? 27 : 359) || lengthDays > 367) {
            throw new UnusableContentException("The steps from " + dates.get(0) + " are not one for each "
                    + (monthly ? "month" : "year") + ". Send monthly or annual means, each once.");
        }
        return new Steps(time, periods);
    }

    private static boolean isMonthly(
            List<LocalDate> dates,
            double lengthDays,
            Labels labels,
            Variable clock,
            EmissionUnit unit,
            GridOptions options) {
        if (options.period() != null || options.month() != null) {
            return !"year".equals(options.period());
        } else if (!Double.isNaN(lengthDays)) {
            return lengthDays < 32;
        } else if (dates.stream().map(LocalDate::getYear).distinct().count() < dates.size()) {
            return true;
        }
        boolean yearsApart = dates.size() > 1
                && dates.stream().map(LocalDate::getMonth).distinct().count() <= 2
                && Math.abs(dates.get(1).toEpochDay() - dates.get(0).toEpochDay()) > 360;
        boolean annual = yearsApart || unit.time().equals("year") || isCountedInYears(clock);
        return labels.step()
                .or(() -> annual ? Optional.of("year") : Optional.empty())
                .orElseThrow(() -> new UnusableContentException("The file does not say whether its step at "
                                + dates.get(0) + " stands for the year or for the month. Give period=year or"
                                + " period=month.")
                        .settledBy("period"))
                .equals("month");
    }

    private static boolean isCountedInYears(Variable clock) {
        return clock.units().toLowerCase(Locale.ROOT).startsWith("year")
                || clock.name().startsWith("year");
    }

    /** One step with no date, or twelve that count the months. */
    private static List<Period> undated(Labels labels, Optional<Variable> clock, int count, GridOptions options) {
        Period stated = labels.period().orElse(null);
        Integer year = stated == null ? options.year() : Integer.valueOf(stated.year());
        if (year == null) {
            throw new UnusableContentException("The file does not say which year it is for. Give year, such as"
                            + " year=2018; EDGAR has it in the file's name.")
                    .settledBy("year");
        }
        if (count > 1) {
            double[] months = IntStream.rangeClosed(1, 12).asDoubleStream().toArray();
            if (!clock.map(axis -> Arrays.equals(axis.numbers(axis.whole()), months))
                    .orElse(false)) {
                throw new UnusableContentException("The file's " + count + " steps of time have no dates. Give its"
                        + " variable of time a unit such as \"days since 2018-01-01\".");
            }
            return IntStream.rangeClosed(1, 12)
                    .mapToObj(month -> new Period(year, month))
                    .toList();
        }
        int month = stated == null || stated.isYear()
                ? Objects.requireNonNullElse(options.month(), Period.WHOLE_YEAR)
                : stated.month();
        String step =
                options.period() != null ? options.period() : labels.step().orElse("year");
        if (month == Period.WHOLE_YEAR && step.equals("month")) {
            throw new UnusableContentException("The file holds one month, and does not say which. Give month, from 1"
                            + " to 12, or period=year if it does hold the year.")
                    .settledBy("month");
        }
        return List.of(new Period(year, month));
    }

    /** None if the numbers are no dates. */
    private static List<LocalDate> dates(Variable clock) {
        return dates(clock, clock.numbers(clock.whole()));
    }

    private static List<LocalDate> dates(Variable clock, double[] values) {
        String units = clock.units().strip().toLowerCase(Locale.ROOT);
        Matcher steps = CALENDAR_STEPS.matcher(units);
        double[] months;
        if (steps.matches()) {
            int origin = 12 * Integer.parseInt(steps.group(2))
                    + Integer.parseInt(Objects.requireNonNullElse(steps.group(3), "1"))
                    - 1;
            int length = steps.group(1).equals("year") ? 12 : 1;
            months = Arrays.stream(values).map(value -> origin + length * value).toArray();
        } else if (units.contains("since")) {
            CfTime time = counting(clock);
            return Arrays.stream(values)
                    .map(value -> inRange(time.epochMillis(value) / DAY_MILLIS, -25_567, 84_000))
                    .mapToObj(days -> LocalDate.ofEpochDay((long) Math.floor(days)))
                    .toList();
        } else if (Arrays.stream(values).allMatch(value -> value >= 1900 && value < 2200)) {
            months = Arrays.stream(values).map(year -> 12 * year).toArray();
        } else {
            return List.of();
        }
        // The hundredth lifts a twelfth of a year that was rounded down.
        return Arrays.stream(months)
                .mapToInt(month -> (int) inRange(month + 0.01, 12 * 1900, 12 * 2200))
                .mapToObj(month -> LocalDate.of(month / 12, month % 12 + 1, 1))
                .toList();
    }

    private static double firstLengthDays(Variable bounds, Variable clock) {
        List<LocalDate> ends = dates(clock, Arrays.copyOf(bounds.numbers(bounds.whole()), 2));
        long days = ends.isEmpty()
                ? 0
                : Math.abs(ends.get(1).toEpochDay() - ends.get(0).toEpochDay());
        return days == 0 ? Double.NaN : days;
    }

    /** A step may be stamped with its end, which lies in the next period. */
    private static List<LocalDate> middles(Labels labels, Variable clock, int count) {
        Variable bounds =
                labels.file().variable(clock.attributes().text("bounds")).orElseThrow();
        double[] ends = bounds.numbers(bounds.whole());
        return dates(
                clock,
                IntStream.range(0, count)
                        .mapToDouble(i -> (ends[2 * i] + ends[2 * i + 1]) / 2)
                        .toArray());
    }

    private static CfTime counting(Variable clock) {
        try {
            return CfTime.of(clock);
        } catch (UnusableContentException e) {
            throw new UnusableContentException(
                    "The times are in "
                            + quote((clock.units() + " " + clock.attributes().text("calendar")).strip())
                            + ", which gives no real dates. Save them as days or months since a date, in the standard"
                            + " calendar.",
                    e);
        }
    }

    private static double inRange(double value, double least, double most) {
        if (!(value >= least && value < most)) {
            throw new UnusableContentException(
                    "A step of time is missing or lies outside the years 1900 to 2199. Check the unit of the times.");
        }
        return value;
    }
}

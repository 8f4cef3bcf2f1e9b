package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.function.Supplier;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.options.TimeScale;
import org.jspecify.annotations.Nullable;

/** What a column of times, or a date and a time column, says in each row, before any time zone is applied. */
final class ClockReadings {
    /** 1989, in seconds since 1970. */
    static final double FIRST_EPOCH_S = 6e8;

    private static final long DAY_MS = 86_400_000;
    private static final long FIRST_MS = LocalDate.of(1900, 1, 1).toEpochDay() * DAY_MS;
    private static final long LAST_MS = LocalDate.of(2200, 1, 1).toEpochDay() * DAY_MS;
    /** The spreadsheet dates of 1990 and 2064. */
    static final double FIRST_SERIAL = 32_874;

    private static final double LAST_SERIAL = 60_000;

    private static final int SAMPLE_ROWS = 1000;

    private final Timestamp stamp = new Timestamp();
    private final Layout layout;
    private final Supplier<Rows> data;
    private final Numbers numbers;
    private final int column;
    private final int clockColumn;
    private final TimeFinder.Found found;
    private final ReadOptions options;
    private final HourRanges ranges;
    private final @Nullable TimeOfDay timeOfDay;
    private final CarriedDate carried = new CarriedDate();
    private final @Nullable TimeScale scale;
    private final boolean orderGiven;
    private @Nullable Boolean dayFirst;
    private boolean serialsConfirmed;
    private boolean local;
    private int offsetMs;
    private int untilMs;

    ClockReadings(Layout layout, Supplier<Rows> data, ReadOptions options, TimeFinder.Found found) {
        this.layout = layout;
        this.data = data;
        this.numbers = new Numbers(layout, data, options.decimalMark());
        this.column = found.column();
        this.clockColumn = found.clockColumn();
        this.found = found;
        this.options = options;
        this.ranges = new HourRanges(layout.header(), data, column);
        this.timeOfDay =
                clockColumn < 0 ? null : new TimeOfDay(layout.header(), data, numbers, clockColumn, found.isBound());
        this.scale = options.timeScale();
        this.dayFirst = options.dayFirst();
        this.orderGiven = dayFirst != null;
        this.serialsConfirmed = clockColumn >= 0;
    }

    /** The same for another pass over the rows, as a reading can depend on the rows above it. */
    ClockReadings anew() {
        return new ClockReadings(layout, data, options, found);
    }

    /** Milliseconds since 1970, or {@link TimeColumn#MISSING}. */
    long read(Cells cells) {
        offsetMs = 0;
        untilMs = Timestamp.NONE;
        long time = scale != null ? counted(cells) : TimeColumn.MISSING;
        if (time == TimeColumn.MISSING) {
            time = stamp.read(cells, column) ? spelled(cells) : scale == null ? counted(cells) : time;
        }
        if (timeOfDay != null) {
            time = withClock(time, timeOfDay, cells);
        }
        return time >= FIRST_MS && time < LAST_MS ? time : TimeColumn.MISSING;
    }

    /** Whether the last reading had no zone. Otherwise it was in UTC. */
    boolean isLocal() {
        return local;
    }

    /** How far ahead of UTC the last reading was written, unless it was local. */
    int offsetMs() {
        return offsetMs;
    }

    /** The time of day at which the last reading's range of hours ends, or {@link Timestamp#NONE}. */
    int untilMs() {
        return untilMs;
    }

    UnusableContentException refusal(Cells cells, String cause, String option) {
        String text = cells.text(column) + (clockColumn < 0 ? "" : " " + cells.text(clockColumn));
        return new UnusableContentException(quote(text) + " " + cause)
                .atLine(cells.line)
                .inColumn(layout.header().label(column))
                .settledBy(option);
    }

    private long spelled(Cells cells) {
        if (stamp.year == Timestamp.NONE || !ranges.settle(stamp, cells)) {
            return TimeColumn.MISSING;
        }
        boolean swap = stamp.order != Timestamp.Order.CERTAIN && !isDayFirst(cells);
        int month = swap ? stamp.day : stamp.month;
        int day = swap ? stamp.month : stamp.day;
        if (month < 1 || month > 12 || day < 1 || day > Month.of(month).length(Year.isLeap(stamp.year))) {
            return TimeColumn.MISSING;
        }
        long midnight = LocalDate.of(stamp.year, month, day).toEpochDay() * DAY_MS;
        return timeOfDay != null ? midnight : atClock(midnight, stamp, cells);
    }

    private long atClock(long midnight, Timestamp clock, Cells cells) {
        if (!clock.takeHalfOfDay(cells, found.halfDayColumn())) {
            return TimeColumn.MISSING;
        }
        local = clock.offsetMs == Timestamp.NONE;
        offsetMs = local ? 0 : clock.offsetMs;
        untilMs = clock.untilMs;
        return midnight + (clock.clockMs == Timestamp.NONE ? 0 : clock.clockMs) - offsetMs;
    }

    private long withClock(long date, TimeOfDay clock, Cells cells) {
        long sinceMidnight = clock.read(cells) ? atClock(0, clock.stamp, cells) : TimeColumn.MISSING;
        int clockMs = sinceMidnight == TimeColumn.MISSING ? Timestamp.NONE : clock.stamp.clockMs;
        long midnight = date == TimeColumn.MISSING ? date : Math.floorDiv(date, DAY_MS) * DAY_MS;
        if (!cells.isBlank(column)) {
            carried.set(midnight, clockMs);
        } else if (clockMs != Timestamp.NONE) {
            midnight = carried.at(clockMs);
        }
        return midnight == TimeColumn.MISSING || clockMs == Timestamp.NONE
                ? TimeColumn.MISSING
                : midnight + sinceMidnight;
    }

    private boolean isDayFirst(Cells cells) {
        boolean showsMonthFirst = stamp.month > 12 && stamp.month <= 31 && stamp.day <= 12;
        boolean showsDayFirst = stamp.day > 12 && stamp.day <= 31 && stamp.month <= 12;
        if (dayFirst == null) {
            if (stamp.order == Timestamp.Order.OPEN && stamp.day == stamp.month) {
                return true;
            }
            dayFirst = switch (stamp.order) {
                case OPEN -> orderShownInColumn();
                case OPEN_SHORT_YEAR -> null;
                case DOTTED, CERTAIN -> true;
            };
        }
        if (dayFirst == null) {
            throw refusal(
                    cells, "could have the day or the month first. Give dateOrder=dmy or dateOrder=mdy.", "dateOrder");
        }
        if (dayFirst ? showsMonthFirst : showsDayFirst) {
            throw refusal(
                    cells,
                    "cannot have the " + (dayFirst ? "day" : "month") + " first, as "
                            + (orderGiven ? "dateOrder says" : "the other dates seem to")
                            + ". Write all dates one way, and give that way as dateOrder=dmy or dateOrder=mdy.",
                    "dateOrder");
        }
        return dayFirst;
    }

    private @Nullable Boolean orderShownInColumn() {
        Timestamp other = new Timestamp();
        try (Rows rows = data.get()) {
            while (rows.next()) {
                if (other.read(rows.cells(), column)
                        && other.order == Timestamp.Order.OPEN
                        && (other.day > 12) != (other.month > 12)
                        && Math.max(other.day, other.month) <= 31) {
                    return other.day > 12;
                }
            }
        }
        return null;
    }

    /** A bare number: its size tells seconds, or their fractions, since 1970 from a spreadsheet's days. */
    private long counted(Cells cells) {
        double number = numbers.read(cells, column);
        if (Double.isNaN(number) || !numbers.suffix().isEmpty()) {
            return TimeColumn.MISSING;
        }
        if (TimeScale.SERIAL.equals(scale) || (scale == null && number >= FIRST_SERIAL && number < LAST_SERIAL)) {
            if (scale == null) {
                confirmSerials(cells);
            }
            local = true;
            return TimeScale.SERIAL.originMillis() + serialMillis(number, numbers.decimals());
        }
        if (scale != null) {
            local = scale.isLocal();
            return Math.abs(number) < 1e15
                    ? scale.originMillis() + Math.round(number * scale.stepMillis())
                    : TimeColumn.MISSING;
        }
        local = false;
        for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000) {
            if (number >= FIRST_EPOCH_S * perSecond && number < 4e9 * perSecond) {
                refuseRounded(cells);
                return Math.round(number * (1000 / perSecond));
            }
        }
        return TimeColumn.MISSING;
    }

    /** A spreadsheet saves 1655194200000 as 1.65519E+12, which is more than an hour off. */
    private void refuseRounded(Cells cells) {
        int end = cells.end(column);
        if (numbers.decimals() < 9 && cells.length(column) > 4 && (cells.bytes[end - 4] | 0x20) == 'e') {
            throw refusal(cells, "has lost its last digits. Export the times in full.", "column.time");
        }
    }

    /** Days saved with few decimals miss their whole second by up to one unit of the last decimal. */
    static long serialMillis(double days, int decimals) {
        double millis = days * DAY_MS;
        long wholeSecond = Math.round(millis / 1000) * 1000;
        return Math.abs(millis - wholeSecond) <= DAY_MS * Math.pow(10, -decimals) ? wholeSecond : Math.round(millis);
    }

    /** 36000, 36001, … may be days, but is more likely seconds since midnight. Times of day in days have long fractions. */
    private void confirmSerials(Cells current) {
        if (serialsConfirmed) {
            return;
        }
        Numeral other = new Numeral();
        try (Rows rows = data.get()) {
            for (int row = 0; row < SAMPLE_ROWS && !serialsConfirmed && rows.next(); row++) {
                serialsConfirmed = other.read(rows.cells(), column) && other.decimals > 3;
            }
        }
        if (!serialsConfirmed) {
            throw refusal(
                    current,
                    "could be a spreadsheet's date or a count of seconds. Give unit.time=serial, or such as"
                            + " unit.time=seconds since 2022-06-14T00:00Z.",
                    "unit.time");
        }
    }
}

package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.table.Timestamp.HOUR_MS;
import static org.firedamp.formats.table.Timestamp.NONE;

import java.util.BitSet;
import java.util.function.Supplier;
import org.firedamp.formats.content.UnusableContentException;

/** A column of times of day. Where a cell alone could mean several things, the whole column decides or is refused. */
final class TimeOfDay {
    private enum Style {
        /** 06:15, or a spreadsheet's fraction of a day. */
        USUAL,
        /** 06.15 or 6-7. */
        WITHOUT_COLON,
        /** 0 to 23. */
        HOUR_STARTING,
        /** 1 to 24. */
        HOUR_ENDING
    }

    /** Holds the last reading's time, offset and end. */
    final Timestamp stamp = new Timestamp();

    private final Header header;
    private final Numbers numbers;
    private final HourRanges ranges;
    private final int column;
    private final Style style;

    /** In a column that bounds intervals, a bare 6 is six o'clock; elsewhere it numbers an hour. */
    TimeOfDay(Header header, Supplier<Rows> data, Numbers numbers, int column, boolean isBound) {
        this.header = header;
        this.numbers = numbers;
        this.ranges = new HourRanges(header, data, column);
        this.column = column;
        try (Rows rows = data.get()) {
            this.style = styleOf(rows, isBound);
        }
    }

    boolean read(Cells cells) {
        if (style == Style.WITHOUT_COLON) {
            return stamp.readClock(cells, column) && ranges.settle(stamp, cells);
        }
        if (style == Style.USUAL && stamp.read(cells, column) && stamp.clockMs != NONE) {
            return ranges.settle(stamp, cells);
        }
        double number = numbers.read(cells, column);
        if (!(number >= 0) || !numbers.suffix().isEmpty()) {
            return false;
        }
        stamp.offsetMs = NONE;
        if (style == Style.USUAL) {
            stamp.clockMs = (int) ClockReadings.serialMillis(number, numbers.decimals());
            stamp.untilMs = NONE;
            return number < 1;
        }
        stamp.clockMs = ((int) number - (style == Style.HOUR_ENDING ? 1 : 0)) * HOUR_MS;
        stamp.untilMs = stamp.clockMs + HOUR_MS;
        return true;
    }

    private Style styleOf(Rows rows, boolean isBound) {
        Cells cells = rows.cells();
        Census census = new Census();
        while (rows.next()) {
            if (stamp.read(cells, column) && stamp.clockMs != NONE) {
                return Style.USUAL;
            }
            if (!cells.isBlank(column) && (cells.terminated || cells.count() > column + 1)) {
                census.add(cells);
            }
        }
        if (census.example.isEmpty()) {
            return Style.USUAL;
        }
        if (census.numeric > 0 && census.hours == census.numeric) {
            boolean fromZero = census.hoursSeen.get(0);
            if (!isBound && fromZero == census.hoursSeen.get(24)) {
                throw refusal(
                        census,
                        "numbers an hour, and the file does not show whether hours count from 0 to 23 or from 1 to 24");
            }
            return isBound || fromZero ? Style.HOUR_STARTING : Style.HOUR_ENDING;
        }
        if (census.numeric > 0 && census.clocks == census.numeric) {
            if (census.showsMinutes()) {
                return Style.WITHOUT_COLON;
            }
            if (census.oddMinutes || census.fractions < census.numeric) {
                throw refusal(census, "may be hours and minutes or a decimal number");
            }
        }
        if (census.numeric == 0 || census.fractions < census.numeric) {
            throw refusal(census, "is not understood as a time of day, and the date alone would put it at midnight");
        }
        return Style.USUAL;
    }

    private UnusableContentException refusal(Census census, String cause) {
        return new UnusableContentException(
                        quote(census.example) + " " + cause + ". Write the times as 06:00, or as 06:00 - 07:00.")
                .atLine(census.exampleLine)
                .inColumn(header.label(column));
    }

    /** How many of the cells that begin with a digit fit each style. */
    private final class Census {
        final Numeral numeral = new Numeral();
        final BitSet hoursSeen = new BitSet();
        String example = "";
        long exampleLine;
        long numeric;
        long hours;
        long clocks;
        long fractions;
        boolean noDecimalNumber;
        boolean anyMinutes;
        /** Other than .00, .25 and .50, which are as likely parts of an hour or a day. */
        boolean oddMinutes;

        void add(Cells cells) {
            boolean fits = cells.isNumeric(column) && count(cells);
            boolean isFirstMisfit = !fits && cells.isNumeric(column) && numeric - 1 == Math.max(hours, clocks);
            if (example.isEmpty() || isFirstMisfit) {
                example = cells.text(column);
                exampleLine = cells.line;
            }
        }

        /** Decimal hours would pass .59 on their way to the next hour. */
        boolean showsMinutes() {
            return noDecimalNumber || !anyMinutes || (oddMinutes && hoursSeen.cardinality() > 1);
        }

        private boolean count(Cells cells) {
            numeric++;
            boolean isNumber = numeral.read(cells, column) && numeral.suffix.isEmpty() && numeral.value >= 0;
            fractions += isNumber && numeral.value <= 1 ? 1 : 0;
            if (isNumber && cells.length(column) <= 2 && numeral.decimals == 0 && numeral.value <= 24) {
                hours++;
                hoursSeen.set((int) numeral.value);
                return true;
            }
            if (!stamp.readClock(cells, column)) {
                return false;
            }
            int minute = stamp.clockMs / 60_000 % 60;
            clocks++;
            hoursSeen.set(stamp.clockMs / HOUR_MS);
            noDecimalNumber |= !isNumber || (cells.length(column) == 5 && numeral.value < 10);
            anyMinutes |= minute != 0;
            oddMinutes |= minute % 25 != 0;
            return true;
        }
    }
}

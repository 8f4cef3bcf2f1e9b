package org.firedamp.formats.table;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time in a table's current row. It refuses the file where it would have to guess a zone or the order of a date. */
public final class TimeColumn implements RowTimes {
    /** From {@link #epochMillis} for a row without a usable time. */
    public static final long MISSING = Long.MIN_VALUE;

    private static final long MINUTE_MS = 60_000;

    private final Cells cells;
    private final Supplier<Rows> data;
    private final ClockReadings readings;
    private final int column;
    private final @Nullable ZoneId zone;
    private boolean endsIntervals;
    private @Nullable RepeatedHours repeatedHours;
    private boolean unsettled;
    private long cachedMinute = MISSING;
    private long cachedOffsetMs;

    TimeColumn(Cells cells, Supplier<Rows> data, ClockReadings readings, int column, @Nullable ZoneId zone) {
        this.cells = cells;
        this.data = data;
        this.readings = readings;
        this.column = column;
        this.zone = zone;
    }

    /** Says that these times end intervals, so that one may fall on the moment the clocks go forward. */
    public TimeColumn endingIntervals() {
        endsIntervals = true;
        return this;
    }

    @Override
    public long epochMillis() {
        unsettled = false;
        long time = readings.read(cells);
        if (time == MISSING || !readings.isLocal()) {
            return time;
        }
        if (zone == null) {
            throw readings.refusal(
                    cells,
                    "has no time zone. Give the zone of the clock, such as timezone=UTC or timezone=Europe/Warsaw.",
                    "timezone");
        }
        return Math.floorDiv(time, MINUTE_MS) == cachedMinute ? time - cachedOffsetMs : inZone(time, zone);
    }

    public @Nullable Instant instant() {
        long time = epochMillis();
        return time == MISSING ? null : Instant.ofEpochMilli(time);
    }

    @Override
    public String whyMissing() {
        if (unsettled) {
            return "the local time comes twice as the clocks go back, and the order of the rows does not tell which"
                    + " is meant (send these rows with their offset as timezone, such as +01:00)";
        }
        return cells.isBlank(column)
                ? "the time is missing"
                : "the time is not a date with a time, such as 2022-06-14T08:10:00Z (for bare numbers give unit.time)";
    }

    private long inZone(long time, ZoneId zone) {
        ZoneRules rules = zone.getRules();
        LocalDateTime local = RepeatedHours.local(time);
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change == null) {
            cachedMinute = Math.floorDiv(time, MINUTE_MS);
            cachedOffsetMs = rules.getOffset(local).getTotalSeconds() * 1000L;
            return time - cachedOffsetMs;
        }
        if (change.isGap()) {
            if (endsIntervals && local.equals(change.getDateTimeBefore())) {
                return change.getInstant().toEpochMilli();
            }
            throw readings.refusal(
                    cells,
                    "does not exist in " + zone + ", where the clocks went forward then. If this clock is never"
                            + " changed, give its offset, such as timezone=" + change.getOffsetBefore() + ".",
                    "timezone");
        }
        ZoneOffset offset = repeatedHours(rules).offsetAt(cells.line);
        unsettled = offset == null;
        return offset == null ? MISSING : time - offset.getTotalSeconds() * 1000L;
    }

    private RepeatedHours repeatedHours(ZoneRules rules) {
        if (repeatedHours == null) {
            try (Rows rows = data.get()) {
                repeatedHours = new RepeatedHours(rows, readings, rules);
            }
        }
        return repeatedHours;
    }
}

package org.firedamp.formats.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.Map;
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
    private final TimeFinder.Found found;
    private final @Nullable ZoneColumn zones;
    private final Map<ZoneId, RepeatedHours> repeatedHours = new HashMap<>();
    private @Nullable ZoneId zone;
    private boolean zoneMissing;
    private boolean endsIntervals;
    private boolean unsettled;
    private long cachedMinute = MISSING;
    private long cachedOffsetMs;

    TimeColumn(
            Cells cells, Supplier<Rows> data, ClockReadings readings, TimeFinder.Found found, @Nullable ZoneId zone) {
        this.cells = cells;
        this.data = data;
        this.readings = readings;
        this.found = found;
        this.zones = found.zoneColumn() < 0 ? null : new ZoneColumn(found.zoneColumn());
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
        zoneMissing = false;
        long time = readings.read(cells);
        if (time == MISSING || !readings.isLocal()) {
            return time;
        }
        if (zones != null) {
            ZoneId own = zones.of(cells);
            if (own == null) {
                zoneMissing = true;
                return MISSING;
            }
            cachedMinute = own.equals(zone) ? cachedMinute : MISSING;
            zone = own;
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
        if (zoneMissing) {
            return "the time zone is missing or unknown";
        }
        if (cells.isBlank(found.column()) && !cells.isBlank(found.clockColumn())) {
            return "the date is missing, and the rows above do not give it";
        }
        return cells.isBlank(found.column())
                ? "the time is missing"
                : "the time is not a date with a time, such as 2022-06-14T08:10:00Z (for bare numbers give unit.time)";
    }

    /** The same times in another pass over the rows. */
    TimeColumn over(Cells others) {
        return new TimeColumn(others, data, readings.anew(), found, zone);
    }

    /** The time of day at which the last time's range of hours ends, or {@link Timestamp#NONE}. */
    int untilMs() {
        return readings.untilMs();
    }

    /**
     * The first moment after the last time read at which its clock shows a time of day, or the time itself if the clock
     * shows that now. As the clocks are changed they show both the old and the new time.
     */
    long nextAt(long start, int clockMs, int offsetMs) {
        ZoneId clock = offsetMs == Timestamp.NONE ? lastZone() : ZoneOffset.ofTotalSeconds(offsetMs / 1000);
        ZoneRules rules = clock.getRules();
        LocalDateTime from = LocalDateTime.ofInstant(Instant.ofEpochMilli(start), clock);
        for (LocalDate day :
                new LocalDate[] {from.toLocalDate(), from.toLocalDate().plusDays(1)}) {
            LocalDateTime local = day.atStartOfDay().plusNanos(clockMs * 1_000_000L);
            for (long near : new long[] {start, start + 2L * Timestamp.DAY_MS}) {
                ZoneOffset offset = rules.getOffset(Instant.ofEpochMilli(near));
                Instant end = local.toInstant(offset);
                if (end.toEpochMilli() > start
                        && (rules.getOffset(end).equals(offset)
                                || rules.getOffset(end.minusMillis(1)).equals(offset))) {
                    return end.toEpochMilli();
                }
            }
            if (local.equals(from)) {
                return start;
            }
        }
        return MISSING;
    }

    /** A day of the last time's clock, which may have 23 or 25 hours. */
    long dayAfter(long start) {
        return Instant.ofEpochMilli(start)
                .atZone(lastZone())
                .plusDays(1)
                .toInstant()
                .toEpochMilli();
    }

    private ZoneId lastZone() {
        return readings.isLocal() && zone != null ? zone : ZoneOffset.ofTotalSeconds(readings.offsetMs() / 1000);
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
        ZoneOffset offset =
                repeatedHours.computeIfAbsent(zone, this::findRepeatedHours).offsetAt(cells.line);
        unsettled = offset == null;
        return offset == null ? MISSING : time - offset.getTotalSeconds() * 1000L;
    }

    private RepeatedHours findRepeatedHours(ZoneId zone) {
        try (Rows rows = data.get()) {
            return new RepeatedHours(rows, readings.anew(), zone.getRules());
        }
    }
}

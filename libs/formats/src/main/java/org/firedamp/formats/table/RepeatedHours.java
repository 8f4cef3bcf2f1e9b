package org.firedamp.formats.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * When the clocks go back, an hour of local times comes twice, and only the order of the rows tells which is meant.
 * This goes through a file once and settles every run of rows inside such an hour that can be settled.
 */
final class RepeatedHours {
    /** A file with more steps against its direction than this share is not in order. */
    private static final double MAX_DISORDER = 0.1;

    private static final int MAX_RUNS = 100_000;

    /** By first line. */
    private final TreeMap<Long, Run> runs = new TreeMap<>();

    private long forwardSteps;
    private long backwardSteps;

    RepeatedHours(Rows rows, ClockReadings readings, ZoneRules rules) {
        Run run = null;
        long previous = TimeColumn.MISSING;
        long equalRows = 0;
        while (rows.next() && runs.size() < MAX_RUNS) {
            long time = readings.read(rows.cells());
            if (time == TimeColumn.MISSING || !readings.isLocal()) {
                continue;
            }
            ZoneOffsetTransition change = rules.getTransition(local(time));
            ZoneOffsetTransition overlap = change != null && change.isOverlap() ? change : null;
            if (run != null && !run.overlap.equals(overlap)) {
                run.after = time;
                run = null;
            }
            if (run == null && previous != TimeColumn.MISSING) {
                forwardSteps += time > previous ? 1 : 0;
                backwardSteps += time < previous ? 1 : 0;
            }
            if (overlap != null) {
                if (run == null) {
                    run = new Run(overlap, previous, equalRows);
                    runs.put(rows.cells().line, run);
                }
                run.add(time, previous, rows.cells().line);
            }
            equalRows = time == previous ? equalRows + 1 : 1;
            previous = time;
        }
    }

    /** The offset of a row inside a repeated hour, or null if the order does not tell. */
    @Nullable
    ZoneOffset offsetAt(long line) {
        Map.Entry<Long, Run> entry = runs.floorEntry(line);
        long against = Math.min(forwardSteps, backwardSteps);
        if (entry == null
                || line > entry.getValue().lastLine
                || against > MAX_DISORDER * (forwardSteps + backwardSteps)) {
            return null;
        }
        return entry.getValue().offsetAt(line, forwardSteps >= backwardSteps);
    }

    static LocalDateTime local(long millis) {
        return LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), 0, ZoneOffset.UTC);
    }

    /** Consecutive rows inside one repeated hour. */
    private static final class Run {
        private final ZoneOffsetTransition overlap;
        private final long before;
        /** How many rows shared the time before the run, as when several sensors report together. */
        private final long rowsPerTime;

        private long after = TimeColumn.MISSING;
        private long first;
        private long rows;
        private long lastLine;
        private long rises;
        private long falls;
        private long lineOfRise;
        private long lineOfFall;
        private long lineOfSecondGroup;

        Run(ZoneOffsetTransition overlap, long before, long rowsPerTime) {
            this.overlap = overlap;
            this.before = before;
            this.rowsPerTime = rowsPerTime;
        }

        void add(long time, long previous, long line) {
            if (rows == 0) {
                first = time;
            } else if (time > previous) {
                rises++;
                lineOfRise = line;
            } else if (time < previous) {
                falls++;
                lineOfFall = line;
            }
            if (rows++ == rowsPerTime) {
                lineOfSecondGroup = line;
            }
            lastLine = line;
        }

        @Nullable
        ZoneOffset offsetAt(long line, boolean forward) {
            ZoneOffset firstInFile = forward ? overlap.getOffsetBefore() : overlap.getOffsetAfter();
            ZoneOffset secondInFile = forward ? overlap.getOffsetAfter() : overlap.getOffsetBefore();
            long turns = forward ? falls : rises;
            if (turns == 1) {
                return line < (forward ? lineOfFall : lineOfRise) ? firstInFile : secondInFile;
            }
            if (rises + falls == 0 && rowsPerTime > 0 && rows == 2 * rowsPerTime) {
                return line < lineOfSecondGroup ? firstInFile : secondInFile;
            }
            // One pass only: the first if the record ends in it, the second if it begins there.
            boolean leadsIn = before != TimeColumn.MISSING && (before < first) == forward;
            boolean leadsOut = after != TimeColumn.MISSING && (after > first) == forward;
            if (turns > 0 || leadsIn == leadsOut) {
                return null;
            }
            return leadsIn ? firstInFile : secondInFile;
        }
    }
}

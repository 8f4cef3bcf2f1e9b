package org.firedamp.formats.table;

import static org.firedamp.formats.table.TimeColumn.MISSING;
import static org.firedamp.formats.table.Timestamp.DAY_MS;
import static org.firedamp.formats.table.Timestamp.HOUR_MS;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;
import org.jspecify.annotations.Nullable;

/** The start and the end of a table's current row: two timestamps, a date with two times of day, or a range of hours. */
public final class Intervals {
    private static final int MAX_TALLIED = 1000;

    private final Table table;
    private final FieldFinder finder;
    private final TimeFinder.Found start;
    private final TimeFinder.@Nullable Found end;
    private final TimeColumn starts;
    private final @Nullable TimeColumn ends;
    private final @Nullable TimeOfDay endClocks;
    private final Map<String, Long> stepOfSource = new HashMap<>();
    private int sourceColumn = -1;

    public Intervals(Table table, FieldFinder finder, ReadOptions options) {
        this.table = table;
        this.finder = finder;
        TimeFinder times = new TimeFinder(table, finder, options);
        this.start = times.start();
        this.end = times.end(start);
        this.starts = table.times(start);
        this.ends = end == null || end.column() < 0 ? null : table.times(end).endingIntervals();
        this.endClocks = end == null || end.column() >= 0 ? null : table.timeOfDay(end);
    }

    /** The columns that are read. */
    public List<Integer> columns() {
        return Stream.concat(start.columns().stream(), end == null ? Stream.empty() : end.columns().stream())
                .toList();
    }

    /** The header that the ends come from, which is that of the starts where the table has no other. */
    public String headerOfEnds() {
        TimeFinder.Found found = end == null ? start : end;
        return table.header().label(found.clockColumn() >= 0 ? found.clockColumn() : found.column());
    }

    /** Milliseconds since 1970, or {@link TimeColumn#MISSING}. */
    public long startMillis() {
        return starts.epochMillis();
    }

    public String whyNoStart() {
        return starts.whyMissing();
    }

    /** After {@link #startMillis}, and given its answer. That is also the answer where the table gives no end. */
    public long endMillis(long startMillis) {
        if (ends != null) {
            return ends.epochMillis();
        }
        if (end != null && endClocks != null) {
            Timestamp stamp = endClocks.stamp;
            return endClocks.read(table.cells()) && stamp.takeHalfOfDay(table.cells(), end.halfDayColumn())
                    ? starts.nextAt(startMillis, stamp.clockMs, stamp.offsetMs)
                    : MISSING;
        }
        if (starts.untilMs() != Timestamp.NONE) {
            return starts.nextAt(startMillis, starts.untilMs(), Timestamp.NONE);
        }
        long step = stepOfSource.isEmpty() ? 0 : stepOfSource.getOrDefault(table.text(sourceColumn), 0L);
        return step == DAY_MS ? starts.dayAfter(startMillis) : startMillis + step;
    }

    public String whyNoEnd() {
        return "at the end of the interval " + (ends != null ? ends.whyMissing() : "the time of day cannot be read");
    }

    /** Where the table gives no ends, lets each row last one step of its source's series, or refuses the table. */
    public void requireEnds(int sourceColumn) {
        if (end != null) {
            return;
        }
        this.sourceColumn = sourceColumn;
        Map<String, Long> previous = new HashMap<>();
        Map<String, TreeMap<Long, Long>> steps = new HashMap<>();
        try (Rows rows = table.newPass()) {
            TimeColumn times = starts.over(rows.cells());
            while (rows.next() && steps.size() < MAX_TALLIED) {
                long time = times.epochMillis();
                if (time == MISSING) {
                    continue;
                }
                if (times.untilMs() != Timestamp.NONE) {
                    return;
                }
                String source = rows.cells().text(sourceColumn);
                TreeMap<Long, Long> tally = steps.computeIfAbsent(source, s -> new TreeMap<>());
                Long before = previous.put(source, time);
                long step = before == null ? 0 : Math.abs(time - before);
                if (step > 0) {
                    tally.merge(step == DAY_MS - HOUR_MS || step == DAY_MS + HOUR_MS ? DAY_MS : step, 1L, Long::sum);
                }
                if (tally.size() > MAX_TALLIED) {
                    throw noRegularStep();
                }
            }
        }
        steps.forEach((source, tally) -> stepOfSource.put(source, regularStep(tally)));
        if (!steps.isEmpty()) {
            long longest = Collections.max(stepOfSource.values());
            table.findings()
                    .warn("No column is recognised as end, so each time was taken as the start of an interval as long"
                            + " as the step between the rows, "
                            + (longest == Collections.min(stepOfSource.values()) ? "" : "at most ")
                            + (longest % 60_000 == 0 ? longest / 60_000 + " min" : longest / 1000.0 + " s")
                            + ". If the times end their intervals, add a column of starts.");
        }
    }

    /** The shortest step, if most are such. Rates more than a day apart are as likely spot readings. */
    private long regularStep(NavigableMap<Long, Long> tally) {
        long all = tally.values().stream().mapToLong(Long::longValue).sum();
        Map.Entry<Long, Long> shortest = tally.firstEntry();
        if (shortest == null || 2 * shortest.getValue() <= all || shortest.getKey() > (all == 1 ? HOUR_MS : DAY_MS)) {
            throw noRegularStep();
        }
        return shortest.getKey();
    }

    private UnusableContentException noRegularStep() {
        return finder.missing(Field.END)
                .adding(" Without it, the times must be in order and a regular step of at most a day apart.");
    }
}

package org.firedamp.formats.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;

/** An instrument's table before its first row is read, with ways to look ahead in it. */
final class OpenFile implements AutoCloseable {
    private static final int ROWS_AHEAD = 2000;

    private final Head head;
    private final ReadOptions options;
    private final Function<Findings, Table> opener;
    private final Table table;
    private final boolean isShaftData;

    OpenFile(Head head, ReadOptions options, Samples samples, Function<Findings, Table> opener) {
        this.head = head;
        this.options = options;
        this.opener = opener;
        this.table = opener.apply(samples.findings());
        this.isShaftData = samples.kind().isShaftData();
    }

    Head head() {
        return head;
    }

    ReadOptions options() {
        return options;
    }

    Table table() {
        return table;
    }

    /** Goes through the first rows in a pass of its own. The visitor is given that pass, and gives what to do per row. */
    void lookAhead(Function<Table, Runnable> visitor) {
        try (Table ahead = opener.apply(new Findings())) {
            Runnable visit = visitor.apply(ahead);
            for (int row = 0; row < ROWS_AHEAD && ahead.next(); row++) {
                visit.run();
            }
        }
    }

    /** The columns that hold a number other than zero in the first rows: instruments log columns that they never fill. */
    Set<Integer> filledColumns(List<String> names) {
        Set<Integer> filled = new HashSet<>();
        int[] columns = names.stream()
                .mapToInt(table.header()::find)
                .filter(column -> column >= 0)
                .toArray();
        lookAhead(ahead -> () -> {
            for (int column : columns) {
                if (Math.abs(ahead.number(column)) > 0) {
                    filled.add(column);
                }
            }
        });
        return filled;
    }

    /**
     * The times of averages that are stamped with their end. A sample stands at its middle, and a shaft's reading at its
     * start. The interval is the usual step between rows, or the given one in a file of one row.
     */
    RowTimes timesOfAverages(int column, long defaultMillis) {
        List<Long> stamps = new ArrayList<>();
        lookAhead(ahead -> {
            RowTimes times = ahead.times(column, -1);
            return () -> stamps.add(times.epochMillis());
        });
        long[] ends = stamps.stream()
                .mapToLong(Long::longValue)
                .filter(t -> t != TimeColumn.MISSING)
                .sorted()
                .distinct()
                .toArray();
        long interval = median(IntStream.range(1, ends.length).mapToLong(i -> ends[i] - ends[i - 1]), defaultMillis);
        if (interval > 0) {
            table.findings()
                    .warn("The rows are averages over "
                            + BigDecimal.valueOf(interval, 3)
                                    .stripTrailingZeros()
                                    .toPlainString() + " s, stamped with their end. Each was put at the "
                            + (isShaftData ? "start" : "middle") + " of its interval.");
        }
        return table.times(column, -1).endingIntervals().minusMillis(isShaftData ? interval : interval / 2);
    }

    /** The lower of the two middle values, or the default of none. */
    static long median(LongStream values, long orElse) {
        long[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? orElse : sorted[(sorted.length - 1) / 2];
    }

    @Override
    public void close() {
        table.close();
    }
}

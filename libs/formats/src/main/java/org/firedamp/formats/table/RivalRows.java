package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.formats.content.UnusableContentException;

/**
 * Catches a shaft's table that holds several series, such as one for each fan. Its rows share their times, and their
 * mean is not the shaft's emission. A few hundred times are watched, picked evenly whatever the order of the rows.
 */
public final class RivalRows {
    private static final int MAX_WATCHED = 512;
    private static final int MAX_LABELS = 50;
    private static final int FEWEST_LABELLED = 3;

    private record Key(long start, long end, String source) {}

    private static final class Watched {
        long line;
        double[] values = {};
        int[] labels = {};
        boolean differs;
        /** A column of words that tells two of the rows apart, or -1. */
        int label = -1;
    }

    private final Table table;
    private final int sourceColumn;
    private final List<Integer> values;
    private final List<Integer> labels = new ArrayList<>();
    private final Map<Key, Watched> watched = new HashMap<>();
    private long mask;

    /**
     * @param values the columns that the rate is worked out from
     * @param others the further columns that are read, which tell no series apart
     */
    public RivalRows(Table table, int sourceColumn, List<Integer> values, Collection<Integer> others) {
        this.table = table;
        this.sourceColumn = sourceColumn;
        this.values = List.copyOf(values);
        table.header()
                .columns()
                .filter(column -> column != sourceColumn && !values.contains(column) && !others.contains(column))
                .limit(MAX_LABELS)
                .forEach(labels::add);
    }

    /** Takes the table's current row. */
    public void add(long startMillis, long endMillis) {
        if (!isPicked(startMillis)) {
            return;
        }
        Watched row = new Watched();
        row.values = values.stream()
                .mapToDouble(column -> table.number(column, unit -> true))
                .toArray();
        row.labels = labels.stream().mapToInt(c -> table.text(c).hashCode()).toArray();
        Watched first = watched.putIfAbsent(new Key(startMillis, endMillis, table.text(sourceColumn)), row);
        if (first != null) {
            compare(first, row);
        }
        while (watched.size() > MAX_WATCHED) {
            mask = mask << 1 | 1;
            watched.keySet().removeIf(key -> !isPicked(key.start) || mask == -1);
        }
    }

    /** After the last row. A few times that come twice are slips, and pass. */
    public void refuseSeveralSeries() {
        List<Watched> rivals = watched.values().stream()
                .filter(time -> time.differs || time.label >= 0)
                .sorted(Comparator.comparingLong(time -> time.line))
                .toList();
        long labelled =
                rivals.stream().filter(time -> time.differs && time.label >= 0).count();
        boolean throughout = rivals.size() >= 2 && 2 * rivals.size() >= watched.size();
        if (!throughout && labelled < FEWEST_LABELLED) {
            return;
        }
        String label = rivals.stream()
                .filter(time -> time.label >= 0)
                .map(time -> table.header().label(time.label))
                .findFirst()
                .orElse(null);
        UnusableContentException refusal = new UnusableContentException("Many rows share their time with another"
                        + (label == null ? " that has other values" : ", told apart by " + quote(label))
                        + ", and their mean need not be the shaft's emission. If they are parts of one shaft, such as"
                        + " its fans, send one row for each time with the total. If they are different sources, give"
                        + " column.source=" + Objects.requireNonNullElse(label, "<header>")
                        + ". If their times were cut short, export them in full.")
                .atLine(rivals.get(0).line)
                .settledBy("column.source");
        throw label == null ? refusal : refusal.inColumn(label);
    }

    private void compare(Watched first, Watched row) {
        boolean overlaps = false;
        for (int i = 0; i < row.values.length; i++) {
            if (!Double.isNaN(first.values[i]) && !Double.isNaN(row.values[i])) {
                overlaps = true;
                first.differs |= first.values[i] != row.values[i];
            }
        }
        for (int i = 0; overlaps && first.label < 0 && i < row.labels.length; i++) {
            int column = labels.get(i);
            // A row's number or an unread sensor differs too, but names no series.
            if (first.labels[i] != row.labels[i] && namesSeries(column)) {
                first.label = column;
            }
        }
        first.line = first.line == 0 ? table.line() : first.line;
    }

    private boolean namesSeries(int column) {
        return !table.isBlank(column)
                && table.firstRows().repeats(column)
                && table.text(column).chars().noneMatch(c -> c == '.' || c == ',' || c == ':');
    }

    /** By the finaliser of SplitMix64, so that times on a regular beat are picked evenly. */
    private boolean isPicked(long millis) {
        long mixed = (millis ^ (millis >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return ((mixed ^ (mixed >>> 31)) & mask) == 0;
    }
}

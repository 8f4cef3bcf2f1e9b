package org.firedamp.formats.observations;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table, always sorted by time; rows with equal times keep their order. A missing number is NaN and a
 * missing text is empty. A column that the table lacks reads as all missing.
 */
public final class Observations {
    private final long[] epochMillis;
    private final Map<Column, double[]> numbers;
    private final Map<Column, String[]> texts;

    /** Takes the arrays as they are: sorted, and held by nobody else. */
    Observations(long[] epochMillis, Map<Column, double[]> numbers, Map<Column, String[]> texts) {
        this.epochMillis = epochMillis;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** Starts a table with these times, in milliseconds since 1970 and in any order. */
    public static Builder at(long... epochMillis) {
        return new Builder(epochMillis.clone());
    }

    /** All rows and all columns of the parts. */
    public static Observations merge(List<Observations> parts) {
        int size = Math.toIntExact(parts.stream().mapToLong(Observations::size).sum());
        long[] times = new long[size];
        Map<Column, double[]> numbers = new EnumMap<>(Column.class);
        Map<Column, String[]> texts = new EnumMap<>(Column.class);
        int filled = 0;
        for (Observations part : parts) {
            int at = filled;
            System.arraycopy(part.epochMillis, 0, times, at, part.size());
            part.numbers.forEach((column, values) -> System.arraycopy(
                    values, 0, numbers.computeIfAbsent(column, c -> noNumbers(size)), at, values.length));
            part.texts.forEach((column, values) ->
                    System.arraycopy(values, 0, texts.computeIfAbsent(column, c -> noTexts(size)), at, values.length));
            filled += part.size();
        }
        return new Observations(times, numbers, texts).sorted();
    }

    public int size() {
        return epochMillis.length;
    }

    public Set<Column> columns() {
        Set<Column> columns = EnumSet.noneOf(Column.class);
        columns.addAll(numbers.keySet());
        columns.addAll(texts.keySet());
        return Collections.unmodifiableSet(columns);
    }

    /** Whether the column holds at least one value. */
    public boolean has(Column column) {
        double[] values = numbers.get(column);
        String[] words = texts.get(column);
        return (values != null && Arrays.stream(values).anyMatch(value -> !Double.isNaN(value)))
                || (words != null && Arrays.stream(words).anyMatch(word -> !word.isEmpty()));
    }

    /** A copy of the times. */
    public long[] epochMillis() {
        return epochMillis.clone();
    }

    public long epochMillis(int row) {
        return epochMillis[row];
    }

    public Instant time(int row) {
        return Instant.ofEpochMilli(epochMillis[row]);
    }

    /** A copy of a column. */
    public double[] numbers(Column column) {
        double[] values = numbers.get(column);
        return values == null ? noNumbers(size()) : values.clone();
    }

    public double number(Column column, int row) {
        double[] values = numbers.get(column);
        return values == null ? Double.NaN : values[row];
    }

    public String text(Column column, int row) {
        String[] values = texts.get(column);
        return values == null ? "" : values[row];
    }

    /** The rows from one time to another, both included. A null bound is open. */
    public Observations between(@Nullable Instant from, @Nullable Instant to) {
        int first = from == null ? 0 : rowsUpTo(from.minusNanos(1));
        return slice(first, Math.max(first, to == null ? size() : rowsUpTo(to)));
    }

    /** The rows from {@code first} up to, and without, {@code end}. */
    public Observations slice(int first, int end) {
        return first == 0 && end == size()
                ? this
                : select(IntStream.range(first, end).toArray());
    }

    /** How many rows are at or before a time. */
    public int rowsUpTo(Instant time) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle).isAfter(time)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Observations sorted() {
        for (int row = 1; row < size(); row++) {
            if (epochMillis[row] < epochMillis[row - 1]) {
                return select(IntStream.range(0, size())
                        .boxed()
                        .sorted(Comparator.comparingLong(i -> epochMillis[i]))
                        .mapToInt(Integer::intValue)
                        .toArray());
            }
        }
        return this;
    }

    private Observations select(int[] rows) {
        Map<Column, double[]> someNumbers = new EnumMap<>(Column.class);
        Map<Column, String[]> someTexts = new EnumMap<>(Column.class);
        numbers.forEach((column, values) -> someNumbers.put(
                column, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
        texts.forEach((column, values) -> someTexts.put(
                column, Arrays.stream(rows).mapToObj(row -> values[row]).toArray(String[]::new)));
        return new Observations(
                Arrays.stream(rows).mapToLong(row -> epochMillis[row]).toArray(), someNumbers, someTexts);
    }

    private static double[] noNumbers(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static String[] noTexts(int size) {
        String[] values = new String[size];
        Arrays.fill(values, "");
        return values;
    }

    /** Collects columns, each as long as the times and in their order. */
    public static final class Builder {
        private final long[] epochMillis;
        private final Map<Column, double[]> numbers = new EnumMap<>(Column.class);
        private final Map<Column, String[]> texts = new EnumMap<>(Column.class);

        private Builder(long[] epochMillis) {
            this.epochMillis = epochMillis;
        }

        public Builder numbers(Column column, double... values) {
            check(column, false, values.length);
            numbers.put(column, values.clone());
            return this;
        }

        public Builder texts(Column column, String... values) {
            check(column, true, values.length);
            texts.put(column, values.clone());
            return this;
        }

        public Observations build() {
            return new Observations(epochMillis, new EnumMap<>(numbers), new EnumMap<>(texts)).sorted();
        }

        private void check(Column column, boolean text, int length) {
            if (column.isText() != text) {
                throw new IllegalArgumentException(column.header() + " holds " + (text ? "numbers." : "text."));
            }
            if (length != epochMillis.length) {
                throw new IllegalArgumentException(
                        column.header() + " has " + length + " values for " + epochMillis.length + " times.");
            }
        }
    }
}

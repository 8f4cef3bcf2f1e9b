package org.firedamp.flux.flight;

import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;

/** A column of one instrument at the times of another. A gap is left a gap. */
final class Resampling {
    private static final long ALWAYS_BRIDGED_MS = 5000;
    private static final int BRIDGED_STEPS = 3;

    private Resampling() {}

    /** The times are in order. Longitudes and wind directions go the short way round. */
    static double[] at(long[] times, Observations from, Column column) {
        int[] known = IntStream.range(0, from.size())
                .filter(row -> !Double.isNaN(from.number(column, row)))
                .toArray();
        long longestGap = Math.max(ALWAYS_BRIDGED_MS, BRIDGED_STEPS * medianStep(from, known));
        double[] values = new double[times.length];
        int next = 0;
        for (int i = 0; i < times.length; i++) {
            while (next < known.length && from.epochMillis(known[next]) < times[i]) {
                next++;
            }
            if (next < known.length && from.epochMillis(known[next]) == times[i]) {
                values[i] = from.number(column, known[next]);
            } else if (next == 0 || next == known.length) {
                values[i] = Double.NaN;
            } else {
                long before = from.epochMillis(known[next - 1]);
                long gap = from.epochMillis(known[next]) - before;
                values[i] = gap > longestGap
                        ? Double.NaN
                        : between(
                                column,
                                from.number(column, known[next - 1]),
                                from.number(column, known[next]),
                                (times[i] - before) / (double) gap);
            }
        }
        return values;
    }

    private static double between(Column column, double first, double second, double share) {
        if (column != Column.LON && column != Column.WIND_FROM_DEG) {
            return first + share * (second - first);
        }
        double angle = Math.IEEEremainder(first + share * Math.IEEEremainder(second - first, 360), 360);
        return column == Column.WIND_FROM_DEG && angle < 0 ? angle + 360 : angle;
    }

    private static long medianStep(Observations from, int[] known) {
        long[] steps = IntStream.range(1, known.length)
                .mapToLong(i -> from.epochMillis(known[i]) - from.epochMillis(known[i - 1]))
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }
}

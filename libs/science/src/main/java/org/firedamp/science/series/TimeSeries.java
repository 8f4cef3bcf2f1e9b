package org.firedamp.science.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One quantity at strictly rising times, with no missing values. */
public record TimeSeries(double[] timeS, double[] values) {
    /** A column of the given length, where one of length zero stands for an absent column and becomes all NaN. */
    public static double[] column(double[] values, int rows) {
        if (values.length == rows) {
            return values;
        }
        if (values.length > 0) {
            throw new IllegalArgumentException("A column has " + values.length + " values for " + rows + " times.");
        }
        double[] missing = new double[rows];
        Arrays.fill(missing, Double.NaN);
        return missing;
    }

    /** The rows that have a time, earliest first. */
    public static int[] order(double[] timeS) {
        return IntStream.range(0, timeS.length)
                .filter(row -> Double.isFinite(timeS[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> timeS[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Drops missing values and averages the rest in blocks, which keeps integrals and merges rows with equal times.
     *
     * @param order from {@link #order}
     */
    public static TimeSeries averaged(double[] timeS, int[] order, IntToDoubleFunction valueOfRow, double blockS) {
        double[] times = new double[order.length];
        double[] means = new double[order.length];
        int size = 0;
        int count = 0;
        double blockEndS = Double.NEGATIVE_INFINITY;
        for (int row : order) {
            double value = valueOfRow.applyAsDouble(row);
            if (!Double.isFinite(value)) {
                continue;
            }
            if (timeS[row] >= blockEndS) {
                // A little short, so that jitter in the clock does not pair samples that are one block apart.
                blockEndS = timeS[row] + 0.98 * blockS;
                size++;
                count = 0;
            }
            count++;
            times[size - 1] += (timeS[row] - times[size - 1]) / count;
            means[size - 1] += (value - means[size - 1]) / count;
        }
        return new TimeSeries(Arrays.copyOf(times, size), Arrays.copyOf(means, size));
    }

    /** The first index, every extreme from which the values fall back by more than the reversal, and the last index. */
    public static int[] turningPoints(double[] values, double reversal) {
        if (values.length == 0) {
            return new int[0];
        }
        IntStream.Builder turns = IntStream.builder().add(0);
        int direction = 0;
        int extreme = 0;
        for (int i = 1; i < values.length; i++) {
            double change = values[i] - values[extreme];
            if (direction * change > 0) {
                extreme = i;
            } else if (Math.abs(change) > reversal) {
                if (direction != 0) {
                    turns.add(extreme);
                }
                direction = change > 0 ? 1 : -1;
                extreme = i;
            }
        }
        return turns.add(values.length - 1).build().toArray();
    }

    /** Interpolates to rising times. Outside the series, and in gaps longer than the limit, the value is NaN. */
    public double[] at(double[] atS, double longestGapS) {
        double[] result = new double[atS.length];
        int next = 0;
        for (int i = 0; i < atS.length; i++) {
            while (next < timeS.length && timeS[next] < atS[i]) {
                next++;
            }
            if (next < timeS.length && timeS[next] == atS[i]) {
                result[i] = values[next];
            } else if (next == 0 || next == timeS.length || timeS[next] - timeS[next - 1] > longestGapS) {
                result[i] = Double.NaN;
            } else {
                double share = (atS[i] - timeS[next - 1]) / (timeS[next] - timeS[next - 1]);
                result[i] = values[next - 1] + share * (values[next] - values[next - 1]);
            }
        }
        return result;
    }
}

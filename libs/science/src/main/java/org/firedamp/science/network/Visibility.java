package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/** Which sources the stations can see, and which they see alike. It follows from the geometry, before any fit. */
final class Visibility {
    /** Plumes whose courses in time have this cosine are one to the stations. */
    private static final double ALIKE = 0.95;

    /** A plume that never adds this much is lost in the background, however long it is watched. */
    private static final double FAINTEST_PPB = 0.1;

    private final RealMatrix overlaps;
    private final double[] peakPpbPerKgPerHour;

    Visibility(List<Difference> rows) {
        RealMatrix sensitivities = Evidence.sensitivities(rows);
        overlaps = sensitivities.transpose().multiply(sensitivities);
        peakPpbPerKgPerHour = IntStream.range(0, overlaps.getRowDimension())
                .mapToDouble(j -> sensitivities.getColumnVector(j).getMaxValue())
                .toArray();
    }

    /** Whether a source's plume, at this rate, would stand out at a station. */
    boolean sees(int source, double kgPerHour) {
        return peakPpbPerKgPerHour[source] * kgPerHour >= FAINTEST_PPB;
    }

    /** Groups of two or more, in each of which every pair is alike. The most alike are joined first. */
    List<int[]> groups(int[] sources) {
        record Pair(int first, int second, double cosine) {}
        List<Pair> pairs = new ArrayList<>();
        for (int first : sources) {
            for (int second : sources) {
                if (first < second && cosine(first, second) >= ALIKE) {
                    pairs.add(new Pair(first, second, cosine(first, second)));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::cosine).reversed());
        int[][] groupOf = new int[overlaps.getRowDimension()][];
        IntStream.of(sources).forEach(source -> groupOf[source] = new int[] {source});
        for (Pair pair : pairs) {
            int[] one = groupOf[pair.first()];
            int[] other = groupOf[pair.second()];
            if (one[0] != other[0]
                    && IntStream.of(one).allMatch(a -> IntStream.of(other).allMatch(b -> cosine(a, b) >= ALIKE))) {
                int[] joined = IntStream.concat(IntStream.of(one), IntStream.of(other))
                        .sorted()
                        .toArray();
                IntStream.of(joined).forEach(source -> groupOf[source] = joined);
            }
        }
        return IntStream.of(sources)
                .filter(source -> groupOf[source].length > 1 && groupOf[source][0] == source)
                .mapToObj(source -> groupOf[source])
                .toList();
    }

    private double cosine(int first, int second) {
        return overlaps.getEntry(first, second)
                / Math.sqrt(overlaps.getEntry(first, first) * overlaps.getEntry(second, second));
    }
}

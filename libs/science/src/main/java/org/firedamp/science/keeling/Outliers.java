package org.firedamp.science.keeling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Finds the points that do not lie on the line of the others. As in Rosner's (1983) test, the worst are taken out one
 * after another and all up to the last significant one count, so that two outliers cannot hide each other.
 */
final class Outliers {
    /** The chance that a clean plot loses a point. */
    private static final double FALSE_ALARM = 0.01;

    private static final double MOST_SHARE = 0.2;
    private static final int POINTS_PER_STEP = 200;

    private Outliers() {}

    /** As indices. With {@code errorsKnown}, a point within three of its own errors is never one. */
    static Set<Integer> among(List<YorkLine.Point> points, boolean errorsKnown) {
        List<Integer> kept = IntStream.range(0, points.size()).boxed().toList();
        List<Integer> removed = new ArrayList<>();
        int significant = 0;
        int step = 1 + points.size() / POINTS_PER_STEP;
        while (removed.size() + step <= MOST_SHARE * points.size()) {
            Optional<YorkLine> fitted =
                    YorkLine.through(kept.stream().map(points::get).toList());
            if (fitted.isEmpty()) {
                break;
            }
            YorkLine line = fitted.get();
            double[] off = points.stream()
                    .mapToDouble(point -> Math.abs(line.standardised(point)))
                    .toArray();
            List<Integer> worstFirst = kept.stream()
                    .sorted(Comparator.comparingDouble(i -> -off[i]))
                    .toList();
            int freedom = kept.size() - 3;
            double limit =
                    new TDistribution(null, freedom).inverseCumulativeProbability(1 - FALSE_ALARM / (2 * kept.size()));
            for (int i : worstFirst.subList(0, step)) {
                removed.add(i);
                double others = Math.sqrt(Math.max(0, line.chiSquare() - off[i] * off[i]) / freedom);
                // Rounded readings can lie exactly on a line, beside which any other would be infinitely far off.
                if (off[i] > limit * others && off[i] > (errorsKnown ? 3 : 1)) {
                    significant = removed.size();
                }
            }
            kept = worstFirst.subList(step, worstFirst.size());
        }
        return Set.copyOf(removed.subList(0, significant));
    }
}

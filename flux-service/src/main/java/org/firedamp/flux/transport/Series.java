package org.firedamp.flux.transport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sensitivities at a model's own times, and between them. */
final class Series {
    /** The wind of times further apart than this says little about the time between. */
    private static final double LONGEST_STEP_S = 3 * 3600;
    /** Times this close are bridged even where the others are closer still. */
    private static final double SHORT_STEP_S = 1800;

    private final double[] timeS;
    private final double[] values;
    private final String whyNaN;
    private final double widestGapS;

    /**
     * @param timeS rising
     * @param whyNaN the reason for a value that is NaN, or for having none at all
     */
    Series(double[] timeS, double[] values, String whyNaN) {
        double[] steps = IntStream.range(1, timeS.length)
                .mapToDouble(i -> timeS[i] - timeS[i - 1])
                .sorted()
                .toArray();
        double usualS = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
        this.timeS = timeS;
        this.values = values;
        this.whyNaN = whyNaN;
        this.widestGapS = Math.min(LONGEST_STEP_S, Math.max(SHORT_STEP_S, 1.5 * usualS));
    }

    static Series none(String why) {
        return new Series(new double[0], new double[0], why);
    }

    /** Why none of them has a value at that time. */
    static String whyNone(List<Series> all, double atS) {
        return all.stream()
                .filter(series -> series.timeS.length == 0 || series.covers(atS))
                .map(series -> series.whyNaN)
                .findFirst()
                .orElse("they lie outside the times of a release, or between two outputs that are too far apart");
    }

    /** Linear between two times, and NaN before the first, after the last and in a gap. */
    double at(double atS) {
        if (!covers(atS)) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(timeS, atS);
        if (found >= 0) {
            return values[found];
        }
        int after = -found - 1;
        double share = (atS - timeS[after - 1]) / (timeS[after] - timeS[after - 1]);
        return (1 - share) * values[after - 1] + share * values[after];
    }

    private boolean covers(double atS) {
        int found = Arrays.binarySearch(timeS, atS);
        int after = -found - 1;
        return found >= 0 || (after > 0 && after < timeS.length && timeS[after] - timeS[after - 1] <= widestGapS);
    }
}

package org.firedamp.science.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.series.TimeSeries;

/**
 * A climb or descent that shows the top of the mixed layer.
 *
 * @param timeS when the top was crossed
 */
public record BoundaryLayerProfile(double timeS, double topM, double[] heightM, double[] potentialTemperatureK) {
    private static final double BIN_M = 20;
    private static final double REVERSAL_M = 60;
    private static final double SHALLOWEST_MIXED_M = 100;
    private static final double WARMER_K = 0.6;
    private static final double INVERSION_K_PER_M = 0.01;

    /**
     * The profiles in a track, earliest first. The top is where potential temperature first stays above that of the
     * mixed air below, moved up to the steepest gradient if an inversion begins there.
     *
     * @param timeS rising
     * @param thetaK potential temperature, NaN where missing
     */
    public static List<BoundaryLayerProfile> find(double[] timeS, double[] heightM, double[] thetaK) {
        List<BoundaryLayerProfile> profiles = new ArrayList<>();
        int[] turns = TimeSeries.turningPoints(heightM, REVERSAL_M);
        for (int run = 1; run < turns.length; run++) {
            TreeMap<Long, List<Integer>> bins = new TreeMap<>();
            for (int i = turns[run - 1]; i <= turns[run]; i++) {
                if (Double.isFinite(thetaK[i])) {
                    bins.computeIfAbsent(Math.round(heightM[i] / BIN_M), key -> new ArrayList<>())
                            .add(i);
                }
            }
            top(means(bins, timeS), means(bins, heightM), means(bins, thetaK)).ifPresent(profiles::add);
        }
        return profiles;
    }

    private static double[] means(TreeMap<Long, List<Integer>> bins, double[] values) {
        return bins.values().stream()
                .mapToDouble(rows ->
                        rows.stream().mapToDouble(row -> values[row]).average().orElseThrow())
                .toArray();
    }

    private static Optional<BoundaryLayerProfile> top(double[] timeS, double[] heightM, double[] thetaK) {
        for (int i = 1; i + 2 < heightM.length; i++) {
            double mixedK = StatUtils.percentile(thetaK, 0, i, 50);
            if (StatUtils.min(thetaK, i, 3) < mixedK + WARMER_K) {
                continue;
            }
            int top = i;
            double steepest = INVERSION_K_PER_M;
            for (int j = i; j + 1 < heightM.length && heightM[j] < heightM[i] + 200; j++) {
                double gradient = (thetaK[j + 1] - thetaK[j - 1]) / (heightM[j + 1] - heightM[j - 1]);
                if (gradient > steepest) {
                    steepest = gradient;
                    top = j;
                }
            }
            // Stable air, or the warming of the day during a stack of legs, also gains 0.6 K; neither is a top.
            int low = i / 4;
            int high = Math.max(low + 1, 3 * i / 4);
            boolean mixed =
                    heightM[i] - heightM[0] >= SHALLOWEST_MIXED_M && thetaK[high] - thetaK[low] < WARMER_K / 2.5;
            boolean quick = Math.abs(timeS[i + 2] - timeS[i - 1]) < 300;
            return mixed && quick
                    ? Optional.of(new BoundaryLayerProfile(timeS[top], heightM[top], heightM, thetaK))
                    : Optional.empty();
        }
        return Optional.empty();
    }
}

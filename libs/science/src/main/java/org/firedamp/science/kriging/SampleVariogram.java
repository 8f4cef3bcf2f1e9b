package org.firedamp.science.kriging;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * Half the mean squared difference of pairs of cells, by their distance, along the legs and across them. Directions
 * and distances are taken on the plane scaled to a unit square, since a plane may be ten times as wide as high.
 */
public record SampleVariogram(List<Lag> horizontal, List<Lag> vertical) {
    private static final int LAGS = 15;
    private static final int SCAN_STEPS = 24;
    private static final double CUTOFF = 0.5;
    private static final double TOLERANCE = Math.tan(Math.toRadians(10));

    /** Keeps the system well conditioned where the data are smooth. */
    private static final double LEAST_NUGGET = 1e-4;

    public record Lag(double distanceM, double semivariancePpm2, int pairs) {}

    static SampleVariogram of(Cells cells, double widthM, double heightM) {
        double[][] distances = new double[2][LAGS];
        double[][] squares = new double[2][LAGS];
        int[][] pairs = new int[2][LAGS];
        double[] y = cells.leftM();
        double[] z = cells.heightM();
        double[] ppm = cells.ppm();
        double perWidth = 1 / widthM;
        double perHeight = 1 / heightM;
        for (int i = 1; i < ppm.length; i++) {
            for (int j = 0; j < i; j++) {
                double across = Math.abs(y[i] - y[j]) * perWidth;
                double up = Math.abs(z[i] - z[j]) * perHeight;
                if (up > TOLERANCE * across && across > TOLERANCE * up) {
                    continue;
                }
                double distance = Math.sqrt(across * across + up * up);
                if (distance < CUTOFF) {
                    int axis = across > up ? 0 : 1;
                    int lag = (int) (distance * (LAGS / CUTOFF));
                    distances[axis][lag] += distance;
                    squares[axis][lag] += (ppm[i] - ppm[j]) * (ppm[i] - ppm[j]);
                    pairs[axis][lag]++;
                }
            }
        }
        return new SampleVariogram(
                lags(distances[0], squares[0], pairs[0], widthM), lags(distances[1], squares[1], pairs[1], heightM));
    }

    private static List<Lag> lags(double[] distances, double[] squares, int[] pairs, double sideM) {
        return IntStream.range(0, LAGS)
                .filter(lag -> pairs[lag] > 0)
                .mapToObj(lag ->
                        new Lag(sideM * distances[lag] / pairs[lag], squares[lag] / (2 * pairs[lag]), pairs[lag]))
                .toList();
    }

    /**
     * Least squares, weighted by the number of pairs. The legs give the nugget, the sill and the horizontal range; the
     * vertical range is then fitted with those held.
     *
     * @param leastVerticalM a shorter range would fill the gaps between legs with the whole plane's mean
     */
    Variogram fit(double widthM, double heightM, double leastVerticalM, KrigingSettings settings) {
        double horizontalM = range(
                settings.horizontalRangeM(),
                widthM / 20,
                4 * widthM,
                rangeM -> misfit(horizontal, sills(rangeM), rangeM));
        double[] sills = sills(horizontalM);
        double verticalM = range(
                settings.verticalRangeM(),
                leastVerticalM,
                leastVerticalM + 4 * heightM,
                rangeM -> misfit(vertical, sills, rangeM));
        return new Variogram(sills[0], sills[1], horizontalM, verticalM);
    }

    private static double range(@Nullable Double givenM, double leastM, double mostM, DoubleUnaryOperator misfit) {
        if (givenM != null) {
            return givenM;
        }
        // The misfit may have several dips, so a scan picks the one to refine.
        double step = Math.log(mostM / leastM) / SCAN_STEPS;
        double best = IntStream.rangeClosed(0, SCAN_STEPS)
                .mapToObj(i -> Math.log(leastM) + i * step)
                .min(Comparator.comparingDouble(logM -> misfit.applyAsDouble(Math.exp(logM))))
                .orElseThrow();
        return Math.exp(new BrentOptimizer(1e-6, 1e-6)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(logM -> misfit.applyAsDouble(Math.exp(logM))),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                Math.max(Math.log(leastM), best - step), Math.min(Math.log(mostM), best + step)))
                .getPoint());
    }

    private static double rise(Lag lag, double rangeM) {
        return Variogram.rise(lag.distanceM() / rangeM);
    }

    private static double misfit(List<Lag> lags, double[] sills, double rangeM) {
        return lags.stream()
                .mapToDouble(lag ->
                        lag.pairs() * Math.pow(sills[0] + sills[1] * rise(lag, rangeM) - lag.semivariancePpm2(), 2))
                .sum();
    }

    /**
     * The nugget and the sill that go best with a range. The nugget is held to half the first lag's semivariance, so
     * that noise alone still has a sill and is interpolated.
     */
    private double[] sills(double rangeM) {
        double w = 0;
        double x = 0;
        double xx = 0;
        double y = 0;
        double xy = 0;
        for (Lag lag : horizontal) {
            double rise = rise(lag, rangeM);
            w += lag.pairs();
            x += lag.pairs() * rise;
            xx += lag.pairs() * rise * rise;
            y += lag.pairs() * lag.semivariancePpm2();
            xy += lag.pairs() * rise * lag.semivariancePpm2();
        }
        double free = (y * xx - x * xy) / (w * xx - x * x);
        double nugget = free > 0 ? Math.min(free, horizontal.get(0).semivariancePpm2() / 2) : 0;
        double sill = (xy - nugget * x) / xx;
        sill = sill > 1e-12 ? sill : 1e-12;
        return new double[] {Math.max(nugget, LEAST_NUGGET * sill), sill};
    }
}

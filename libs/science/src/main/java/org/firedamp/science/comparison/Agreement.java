package org.firedamp.science.comparison;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * How top-down and bottom-up rates agree over many pairs (Förster et al. 2025, Sect. 3.1), all weighted alike. A figure
 * that the pairs cannot give is null.
 *
 * @param meanErrorKgPerHour the mean of top-down less bottom-up (Eq. 6)
 * @param standardErrorKgPerHour of that mean, from two pairs on
 * @param pValue of the two-sided paired t-test, from two pairs on whose differences are not all equal
 * @param r2 of the least-squares line of top-down on bottom-up, which needs three pairs
 */
public record Agreement(
        int n,
        @Nullable Double meanErrorKgPerHour,
        @Nullable Double standardErrorKgPerHour,
        @Nullable Double pValue,
        @Nullable Double r2,
        @Nullable Double slope,
        @Nullable Double interceptKgPerHour,
        @Nullable Double slopeThroughOrigin) {

    /** Values that differ by less than this share of their size differ by rounding alone. */
    private static final double ROUNDING = 1e-9;

    public static Agreement of(double[] topDownKgPerHour, double[] bottomUpKgPerHour) {
        int n = topDownKgPerHour.length;
        if (bottomUpKgPerHour.length != n) {
            throw new IllegalArgumentException(n + " top-down rates, but " + bottomUpKgPerHour.length + " bottom-up");
        }
        SummaryStatistics topDown = new SummaryStatistics();
        SummaryStatistics bottomUp = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        SimpleRegression line = new SimpleRegression();
        double products = 0;
        for (int i = 0; i < n; i++) {
            topDown.addValue(topDownKgPerHour[i]);
            bottomUp.addValue(bottomUpKgPerHour[i]);
            errors.addValue(topDownKgPerHour[i] - bottomUpKgPerHour[i]);
            line.addData(bottomUpKgPerHour[i], topDownKgPerHour[i]);
            products += topDownKgPerHour[i] * bottomUpKgPerHour[i];
        }
        double noise = ROUNDING * Math.max(topDown.getQuadraticMean(), bottomUp.getQuadraticMean());
        double standardError = errors.getStandardDeviation() / Math.sqrt(n);
        boolean hasLine = n >= 3 && bottomUp.getStandardDeviation() > noise;
        return new Agreement(
                n,
                n >= 1 ? errors.getMean() : null,
                n >= 2 ? standardError : null,
                n >= 2 && errors.getStandardDeviation() > noise ? twoSided(errors.getMean() / standardError, n) : null,
                hasLine && topDown.getStandardDeviation() > noise ? line.getRSquare() : null,
                hasLine ? line.getSlope() : null,
                hasLine ? line.getIntercept() : null,
                n >= 1 && bottomUp.getSumsq() > 0 ? products / bottomUp.getSumsq() : null);
    }

    private static double twoSided(double t, int pairs) {
        return 2 * new TDistribution(null, pairs - 1).cumulativeProbability(-Math.abs(t));
    }
}

package org.firedamp.science.comparison;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A rate with its standard deviation and its 95 % interval, which may be skewed. */
public record UncertainRate(double kgPerHour, double sigmaKgPerHour, double lower95KgPerHour, double upper95KgPerHour) {
    static final double Z_95 = 1.959963984540054;

    public static UncertainRate normal(double kgPerHour, double sigmaKgPerHour) {
        double reach = Z_95 * sigmaKgPerHour;
        return new UncertainRate(kgPerHour, sigmaKgPerHour, kgPerHour - reach, kgPerHour + reach);
    }

    /** A rate that scatters about this mean by a factor, and so cannot fall below zero. */
    static UncertainRate lognormal(double meanKgPerHour, double relativeSigma) {
        double logVariance = Math.log1p(relativeSigma * relativeSigma);
        double median = meanKgPerHour * Math.exp(-logVariance / 2);
        double factor = Math.exp(Z_95 * Math.sqrt(logVariance));
        return new UncertainRate(meanKgPerHour, meanKgPerHour * relativeSigma, median / factor, median * factor);
    }

    /** The sum of two rates with independent errors, which add in quadrature on each side. */
    public UncertainRate plus(UncertainRate other) {
        double sum = kgPerHour + other.kgPerHour;
        return new UncertainRate(
                sum,
                Math.hypot(sigmaKgPerHour, other.sigmaKgPerHour),
                sum - Math.hypot(reachDown(), other.reachDown()),
                sum + Math.hypot(reachUp(), other.reachUp()));
    }

    /** For a weight that is not negative. */
    public UncertainRate times(double weight) {
        return new UncertainRate(
                weight * kgPerHour, weight * sigmaKgPerHour, weight * lower95KgPerHour, weight * upper95KgPerHour);
    }

    /**
     * One rate from several analyses of the same flight. Their errors are taken as the same error, so the mean is no surer
     * than they are, and what they disagree by is added.
     */
    public static UncertainRate ofOneFlight(List<UncertainRate> analyses) {
        if (analyses.size() == 1) {
            return analyses.get(0);
        }
        UncertainRate mean = new UncertainRate(
                mean(analyses, UncertainRate::kgPerHour),
                mean(analyses, UncertainRate::sigmaKgPerHour),
                mean(analyses, UncertainRate::lower95KgPerHour),
                mean(analyses, UncertainRate::upper95KgPerHour));
        return mean.plus(normal(0, Math.sqrt(mean(analyses, one -> Math.pow(one.kgPerHour - mean.kgPerHour, 2)))));
    }

    private static double mean(List<UncertainRate> rates, ToDoubleFunction<UncertainRate> figure) {
        return rates.stream().mapToDouble(figure).average().orElseThrow();
    }

    double reachDown() {
        return Math.max(0, kgPerHour - lower95KgPerHour);
    }

    double reachUp() {
        return Math.max(0, upper95KgPerHour - kgPerHour);
    }
}

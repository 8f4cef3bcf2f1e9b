package org.firedamp.science.comparison;

/** A rate with its standard deviation and its 95 % interval, which may be skewed. */
public record UncertainRate(double kgPerHour, double sigmaKgPerHour, double lower95KgPerHour, double upper95KgPerHour) {
    private static final double Z_95 = 1.959963984540054;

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

    double reachDown() {
        return Math.max(0, kgPerHour - lower95KgPerHour);
    }

    double reachUp() {
        return Math.max(0, upper95KgPerHour - kgPerHour);
    }
}

package org.firedamp.science.estimate;

import org.apache.commons.math3.distribution.TDistribution;

/** A 95 % interval for a rate, which cannot be negative. */
public record Interval(double lowerKgPerHour, double upperKgPerHour) {
    /**
     * The interval under errors that scale with the rate, taken as lognormal with a mean of one.
     *
     * @param degreesOfFreedom how well the error itself is known, as for Student's t
     */
    public static Interval lognormal(double rateKgPerHour, double sigmaKgPerHour, double degreesOfFreedom) {
        if (rateKgPerHour <= 0) {
            return new Interval(0, 0);
        }
        double relative = sigmaKgPerHour / rateKgPerHour;
        double logVariance = Math.log1p(relative * relative);
        double reach =
                new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975) * Math.sqrt(logVariance);
        return new Interval(
                rateKgPerHour * Math.exp(Math.min(0, logVariance / 2 - reach)),
                rateKgPerHour * Math.exp(logVariance / 2 + reach));
    }

    /** Adds, in quadrature on each side of the rate, an independent error that reaches this far down and up. */
    public Interval widened(double rateKgPerHour, double downKgPerHour, double upKgPerHour) {
        return new Interval(
                Math.max(0, rateKgPerHour - Math.hypot(rateKgPerHour - lowerKgPerHour, downKgPerHour)),
                rateKgPerHour + Math.hypot(upperKgPerHour - rateKgPerHour, upKgPerHour));
    }
}

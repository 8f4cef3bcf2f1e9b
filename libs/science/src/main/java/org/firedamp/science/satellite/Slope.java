package org.firedamp.science.satellite;

import org.apache.commons.math3.distribution.TDistribution;

/** A fitted rate, which may be negative, and what was taken off it for the neighbours that the prior holds. */
record Slope(double kgPerHour, FitError error, double neighboursKgPerHour) {
    /** The relative error of a prior's rate for the neighbours together. */
    private static final double NEIGHBOUR_PRIOR_ERROR = 0.5;

    double neighboursErrorKgPerHour() {
        return NEIGHBOUR_PRIOR_ERROR * neighboursKgPerHour;
    }

    /** Half the 95 % interval, with one more standard deviation added. */
    double reachKgPerHour(double otherKgPerHour) {
        double student = new TDistribution(null, error.degreesOfFreedom()).inverseCumulativeProbability(0.975);
        return Math.hypot(
                student * error.sigmaKgPerHour(), 1.96 * Math.hypot(otherKgPerHour, neighboursErrorKgPerHour()));
    }

    /** About four standard deviations from zero. The runs with other sectors do not count: a wrong wind scatters them. */
    boolean isClear() {
        return Math.abs(kgPerHour) > 2 * reachKgPerHour(0);
    }
}

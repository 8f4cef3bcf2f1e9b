package org.firedamp.science.comparison;

import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The two-sided test, at 95 %, of a top-down rate against a bottom-up one. Each limit joins the two halves of the
 * intervals that face each other, in quadrature, so a skewed interval counts on the side where it lies.
 *
 * @param differenceKgPerHour top-down less bottom-up
 * @param detectableExcessKgPerHour what the top-down rate must exceed the other by to count as higher
 * @param detectableShortfallKgPerHour what it must fall short by to count as lower
 */
public record Discrepancy(
        double differenceKgPerHour, double detectableExcessKgPerHour, double detectableShortfallKgPerHour) {

    public static Discrepancy between(UncertainRate topDown, UncertainRate bottomUp) {
        return new Discrepancy(
                topDown.kgPerHour() - bottomUp.kgPerHour(),
                Math.hypot(topDown.reachDown(), bottomUp.reachUp()),
                Math.hypot(topDown.reachUp(), bottomUp.reachDown()));
    }

    /** The difference in standard deviations of the side on which it lies: beyond ±1.96 it is a finding. */
    public double standardScore() {
        double limit = differenceKgPerHour > 0 ? detectableExcessKgPerHour : detectableShortfallKgPerHour;
        return differenceKgPerHour == 0
                ? 0
                : UncertainRate.Z_95 * differenceKgPerHour / Math.max(limit, Double.MIN_NORMAL);
    }

    /** Whether it is higher even as the largest of so many tests (Bonferroni). */
    public static boolean standsOut(double standardScore, int tests) {
        return standardScore > new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1 - 0.025 / tests);
    }

    public boolean higher() {
        return differenceKgPerHour > detectableExcessKgPerHour;
    }

    public boolean lower() {
        return -differenceKgPerHour > detectableShortfallKgPerHour;
    }
}

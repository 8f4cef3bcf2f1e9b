package org.firedamp.science.curtain;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A wrong delay moves a plume one way on legs flown to the left, and the other way on legs flown to the right. Every
 * plume counts, whoever's it is, because a displaced plume is not recognised as the target's.
 */
final class InletDelay {
    private static final int FEWEST_LEGS = 4;
    private static final double CHANCE = 0.001;

    private InletDelay() {}

    /** How much longer the delay is than the one given, if the legs show that clearly. */
    static Optional<Double> errorS(List<Curtain> curtains) {
        SimpleRegression shift = new SimpleRegression(false);
        int means = 0;
        for (Curtain curtain : curtains) {
            List<Transect> legs = curtain.legsWithPlume().stream()
                    .filter(leg -> !leg.ground())
                    .toList();
            double meanMPerS =
                    legs.stream().mapToDouble(InletDelay::leftMPerS).average().orElse(0);
            double meanM =
                    legs.stream().mapToDouble(InletDelay::centreM).average().orElse(0);
            legs.forEach(leg -> shift.addData(leftMPerS(leg) - meanMPerS, centreM(leg) - meanM));
            means += legs.isEmpty() ? 0 : 1;
        }
        double freedom = shift.getN() - means - 1.0;
        if (shift.getN() < FEWEST_LEGS || freedom < 1) {
            return Optional.empty();
        }
        double doubtS = shift.getSlopeStdErr()
                * Math.sqrt((shift.getN() - 1) / freedom)
                * new TDistribution(null, freedom).inverseCumulativeProbability(1 - CHANCE / 2);
        return Math.abs(shift.getSlope()) > doubtS ? Optional.of(shift.getSlope()) : Optional.empty();
    }

    static double leftMPerS(Transect leg) {
        return (leg.leftM[leg.leftM.length - 1] - leg.leftM[0]) / (leg.leg.endS() - leg.leg.startS());
    }

    private static double centreM(Transect leg) {
        return leg.plumeSum(i -> leg.leftM[i]) / leg.plumeSum(i -> 1);
    }
}

package org.firedamp.science.plane;

import java.util.List;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.track.TimeSpan;

/** The error of a rate from one plane, part by part, and its interval. */
record ErrorBudget(FlightPlane plane, FlightPlane.Rate rate) {
    /** The scatter of a pass that stays long in the plume: eddies as wide as the plume do not average out. */
    private static final double LEAST_PASS_SCATTER = 0.42;

    /** A pass this short in the plume meets a few filaments, and scatters by 100 % more. */
    private static final double FILAMENT_S = 4;

    /** With three or four passes, this gives the 54 % by which flights missed in Morales et al. (2022). */
    private static final double MOST_PASS_SCATTER = 1.2;

    /** The stated scatter of a pass counts as much as this many passes seen. */
    private static final double PRIOR_PASSES = 4;

    /** Eddies slow enough to hold for a whole flight. */
    private static final double SLOW_SCATTER = 0.04;

    private static final double Z_95 = 1.96;

    /** The mean over the legs, by their methane, of the time in the plume before the moving average widened it. */
    static double plumeTimeS(FlightPlane plane) {
        double smoothedS = plane.settings.movingAverageS();
        double sum = 0;
        double weights = 0;
        for (Crossing leg : plane.crossings) {
            double weight = 1e-15 + Math.max(0, leg.ppmM());
            sum += weight * leg.plumeTimeS(plane.points());
            weights += weight;
        }
        double seenS = sum / weights;
        return Math.sqrt(Math.max(0.04 * seenS * seenS + 1e-6, seenS * seenS - smoothedS * smoothedS));
    }

    /** The relative scatter of one pass: the stated one, updated with what the legs show. */
    static double passScatter(FlightPlane plane) {
        double stated = Math.min(MOST_PASS_SCATTER, Math.hypot(LEAST_PASS_SCATTER, FILAMENT_S / plumeTimeS(plane)));
        if (!plane.hasPlume()) {
            return stated;
        }
        Levels.Scatter seen = plane.levels.scatter();
        double variance =
                (PRIOR_PASSES * stated * stated + seen.sumOfSquares()) / (PRIOR_PASSES + seen.degreesOfFreedom());
        return Math.min(MOST_PASS_SCATTER, Math.sqrt(variance));
    }

    RateEstimate estimate(List<Flag> flags) {
        double kgPerHour = Math.max(0, rate.kgPerHour());
        Levels levels = plane.levels;
        Levels.Scatter scatter = levels.scatter();
        double turbulence =
                kgPerHour * Math.hypot(passScatter(plane) / Math.sqrt(scatter.effectivePasses()), SLOW_SCATTER);
        // Where the wind changed, the legs that held the plume did not have the mean.
        double windSpeed = kgPerHour
                * Math.hypot(
                        levels.meanOverPlume(plane.wind::speedError),
                        0.3 * plane.wind.measuredNear(plane.plumeHeightM()).changeShare());
        double windDirection = kgPerHour * directionError();
        double instrument = kgPerHour * (plane.density.assumed(plane.settings).isEmpty() ? 0.01 : 0.05);
        double filling = Math.sqrt(Math.pow(0.2 * levels.belowKgPerHour(), 2)
                + Math.pow(0.5 * plane.aboveKgPerHour(), 2)
                + Math.pow(levels.gapError() * kgPerHour, 2)
                + Math.pow(rate.shapeErrorKgPerHour(), 2));
        double unseen = plane.hasPlume() ? unseenShare() * kgPerHour : 0;
        double valley = Z_95 * plane.neighbours.valleyPpmM() * levels.kgPerHourPerPpmM();
        double others = Math.max(valley, plane.neighbours.mixedShare() * kgPerHour);
        Budget budget = new Budget(
                windSpeed,
                windDirection,
                plane.backgroundKgPerHour(),
                instrument,
                Math.hypot(filling, unseen / Z_95),
                turbulence,
                others / Z_95);

        double scaling = new Budget(windSpeed, windDirection, 0, instrument, filling, turbulence, 0).sigmaKgPerHour();
        // Only the part of the turbulence term that the legs showed is estimated from few numbers.
        double freedom = Math.min(
                1000,
                (4 * PRIOR_PASSES + scatter.degreesOfFreedom())
                        * Math.pow((scaling + 1e-12) / (turbulence + 1e-12), 4));
        double noise = Z_95 * plane.backgroundKgPerHour();
        Interval interval = Interval.lognormal(kgPerHour, scaling, freedom)
                .widened(kgPerHour, noise, plane.hasPlume() ? noise : 1.3 * noise)
                .widened(kgPerHour, others, Math.hypot(valley, unseen));
        return new RateEstimate(
                plane.targets.stream().map(Neighbours.Line::id).toList(),
                TimeSpan.instant(plane.pattern.startS()),
                TimeSpan.instant(plane.pattern.endS()),
                kgPerHour,
                budget.sigmaKgPerHour(),
                plane.hasPlume() ? interval.lowerKgPerHour() : 0,
                interval.upperKgPerHour(),
                budget,
                flags);
    }

    /** The change in the cosine of the angle off square, to second order. */
    private double directionError() {
        double errorRad = Math.toRadians(plane.wind.directionErrorDeg(plane.plumeHeightM()));
        double offSquareRad = Math.toRadians(plane.pattern.wall().offSquareDeg(plane.downwind));
        return Math.hypot(Math.tan(offSquareRad) * errorRad, errorRad * errorRad);
    }

    /** How much more there may be beside the legs, and above a top that holds the strongest leg. */
    private double unseenShare() {
        return Math.hypot(2 * plane.crosswind.beyondShare(), plane.levels.topRatio() >= 1 ? 1.5 : 0);
    }
}

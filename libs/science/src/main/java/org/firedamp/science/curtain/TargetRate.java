package org.firedamp.science.curtain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * One target's rate as the mean over its curtains, with the budget and the interval.
 *
 * @param unregisteredKgPerHour the plumes that no registered source explains, in the curtains left out as well
 */
record TargetRate(
        Site target,
        List<CurtainFlux> curtains,
        CurtainDiagnostics.@Nullable Inflow inflow,
        double unregisteredKgPerHour) {
    /** The stated scatter of a pass counts as much as this many legs seen. */
    private static final double PRIOR_LEGS = 3;

    /** The scatter that the legs predict for the curtains counts as much as this many curtains seen. */
    private static final double PRIOR_CURTAINS = 6;

    /** The part of a pass's scatter that comes from eddies slow enough to hold for a whole curtain. */
    private static final double SLOW_SHARE = 0.1;

    private static final double Z_95 = 1.96;

    /**
     * Drops the curtains that would spoil the mean: those whose plume is mixed with a neighbour's, or mostly unsampled,
     * when others are much better. Errors are compared relative to the rate, so a low rate is not favoured.
     */
    static List<CurtainFlux> worthAveraging(List<CurtainFlux> all) {
        double typicalKgPerHour = all.stream()
                .mapToDouble(
                        flux -> Math.abs(flux.kgPerHour()) + flux.integral().backgroundErrorKgPerHour())
                .average()
                .orElseThrow();
        ToDoubleFunction<CurtainFlux> error = flux -> {
            double own = Math.abs(flux.kgPerHour()) + 3 * flux.integral().backgroundErrorKgPerHour() + 1e-12;
            return Math.sqrt(0.12 * 0.12
                    + Math.pow(flux.integral().shapeErrorKgPerHour() / own, 2)
                    + Math.pow(flux.doubtKgPerHour() / Math.min(own, typicalKgPerHour + 1e-12) / Z_95, 2));
        };
        double best = all.stream().mapToDouble(error).min().orElseThrow();
        return all.stream()
                .filter(flux -> error.applyAsDouble(flux) <= 2.2 * best)
                .toList();
    }

    double mean(ToDoubleFunction<CurtainFlux> value) {
        return curtains.stream().mapToDouble(value).average().orElseThrow();
    }

    /** The error of the mean, from errors that are independent between curtains. */
    private double independent(ToDoubleFunction<CurtainFlux> error) {
        return Math.sqrt(mean(flux -> Math.pow(error.applyAsDouble(flux), 2)) / curtains.size());
    }

    double kgPerHour() {
        return Math.max(0, mean(CurtainFlux::kgPerHour));
    }

    double backgroundKgPerHour() {
        return independent(flux -> flux.integral().backgroundErrorKgPerHour());
    }

    boolean detected() {
        return kgPerHour() > 3 * backgroundKgPerHour();
    }

    private double legDegreesOfFreedom() {
        return PRIOR_LEGS + curtains.size() * mean(flux -> flux.integral().degreesOfFreedom());
    }

    /** The variance of the mean from turbulence, by the stated scatter of a pass updated with that of the legs. */
    private double varianceFromLegs() {
        double update =
                (PRIOR_LEGS + curtains.size() * mean(flux -> flux.integral().chiSquare())) / legDegreesOfFreedom();
        // The scatter was measured in logarithms, and a lognormal's relative variance is larger.
        double logVariance = Math.min(1, update * Math.pow(mean(flux -> flux.integral().passScatter), 2));
        return update
                * Math.expm1(logVariance)
                / logVariance
                * Math.pow(
                        kgPerHour()
                                * independent(flux -> flux.integral().passScatter
                                        * Math.sqrt(flux.integral().passVariance() + SLOW_SHARE * SLOW_SHARE)),
                        2);
    }

    private double otherVariance() {
        return Math.pow(backgroundKgPerHour(), 2)
                + Math.pow(independent(flux -> flux.integral().shapeErrorKgPerHour()), 2);
    }

    private double varianceFromCurtains() {
        return StatUtils.variance(
                        curtains.stream().mapToDouble(CurtainFlux::kgPerHour).toArray())
                / curtains.size();
    }

    /** The scatter between the curtains over what their legs predict. */
    double disagreement() {
        return Math.sqrt(varianceFromCurtains() / Math.max(1e-12, varianceFromLegs() + otherVariance()));
    }

    private double turbulenceKgPerHour() {
        int seen = curtains.size() - 1;
        return Math.sqrt(
                (PRIOR_CURTAINS * varianceFromLegs() + seen * Math.max(0, varianceFromCurtains() - otherVariance()))
                        / (PRIOR_CURTAINS + seen));
    }

    double maybeOthersKgPerHour() {
        // A few upwind legs give the inflow only roughly.
        return Math.max(
                mean(CurtainFlux::maybeOthersKgPerHour),
                inflow == null ? 0 : Math.min(kgPerHour(), 1.5 * inflow.rateKgPerHour()));
    }

    double unexplainedKgPerHour() {
        return unregisteredKgPerHour > 3 * backgroundKgPerHour()
                ? Attribution.unexplained(kgPerHour(), unregisteredKgPerHour)
                : 0;
    }

    double inGapsKgPerHour() {
        return mean(flux -> flux.gaps().hiddenKgPerHour());
    }

    /** The density error is relative, and covers the analyser's calibration too. */
    RateEstimate estimate(double densityError, List<Flag> flags) {
        double rate = kgPerHour();
        double down = maybeOthersKgPerHour();
        double up = Math.max(mean(CurtainFlux::maybeOursKgPerHour), unexplainedKgPerHour());
        double unsampled = rate * mean(CurtainFlux::cutShare) + inGapsKgPerHour();
        double windSpeed = Math.abs(mean(CurtainFlux::windSpeedErrorKgPerHour));
        double windDirection = mean(CurtainFlux::windDirectionErrorKgPerHour);
        double vertical = Math.hypot(
                independent(flux -> flux.integral().shapeErrorKgPerHour()),
                mean(CurtainFlux::sharedExtrapolationErrorKgPerHour));
        double turbulence = turbulenceKgPerHour();
        Budget budget = new Budget(
                windSpeed,
                windDirection,
                backgroundKgPerHour(),
                densityError * rate,
                Math.hypot(vertical, unsampled / Z_95),
                turbulence,
                Math.max(down, up) / Z_95);

        double scaling =
                new Budget(windSpeed, windDirection, 0, densityError * rate, vertical, turbulence, 0).sigmaKgPerHour();
        // Welch and Satterthwaite: only the turbulence term is estimated from few numbers.
        double freedom = Math.min(
                1000,
                (legDegreesOfFreedom() + PRIOR_CURTAINS + curtains.size() - 1)
                        * Math.pow((scaling + 1e-12) / (turbulence + 1e-12), 4));
        double noise = Z_95 * backgroundKgPerHour();
        // Near zero, an error larger than the rate is no longer a factor on it.
        double factor = Math.min(scaling, 0.8 * rate);
        Interval interval = Interval.lognormal(rate, factor, freedom)
                .widened(rate, 0, Z_95 * Math.sqrt(scaling * scaling - factor * factor))
                .widened(rate, noise, detected() ? noise : 1.3 * noise)
                .widened(rate, down, Math.hypot(up, unsampled));
        return new RateEstimate(
                List.of(target.id()),
                TimeSpan.instant(curtains.stream()
                        .mapToDouble(flux -> flux.curtain().startS())
                        .min()
                        .orElseThrow()),
                TimeSpan.instant(curtains.stream()
                        .mapToDouble(flux -> flux.curtain().endS())
                        .max()
                        .orElseThrow()),
                rate,
                budget.sigmaKgPerHour(),
                detected() ? interval.lowerKgPerHour() : 0,
                Math.max(interval.upperKgPerHour(), mean(CurtainFlux::detectableKgPerHour)),
                budget,
                flags);
    }
}

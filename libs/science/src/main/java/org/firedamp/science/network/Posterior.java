package org.firedamp.science.network;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.network.DayErrors.Part;

/**
 * What a fit says of any sum of sources. The error is Eq. 7 of Luther et al. (2022) over the whole covariance, plus the
 * part that the paper leaves out: what the averaging kernel takes from the prior and from the neighbours.
 */
final class Posterior {
    private static final double NORMAL_95 = 1.96;

    /** The errors of the wind are stated and not sampled, so Student's t is as good as normal. */
    private static final double DEGREES_OF_FREEDOM = 100;

    /**
     * A sum of sources.
     *
     * @param kernel the share of a change in these sources alone that the sum would show
     * @param crosstalk what the same relative change in all the others would add to that
     * @param relativeError against the rate or the prior, whichever is larger
     * @param unseenShare of the prior of these sources
     */
    record Sum(
            double kgPerHour,
            Budget budget,
            Interval interval,
            double kernel,
            double crosstalk,
            double relativeError,
            double unseenShare) {}

    private final Fit fit;
    private final Prior prior;
    private final double priorShare;
    private final RealMatrix inverse;
    private final RealMatrix kernels;
    private final double[] unbounded;
    private final boolean[] seen;

    Posterior(Fit fit, Prior prior, Visibility visibility, InversionSettings settings) {
        this.fit = fit;
        this.prior = prior;
        priorShare = settings.priorErrorPercent() / 100;
        inverse = fit.tikhonov().inverse(fit.lambda());
        kernels = inverse.multiply(fit.evidence().information());
        unbounded = fit.tikhonov().solveUnbounded(fit.lambda());
        seen = new boolean[prior.size()];
        for (int j = 0; j < seen.length; j++) {
            seen[j] = visibility.sees(j, Math.max(prior.spreadKgPerHour()[j], fit.kgPerHour()[j]));
        }
    }

    RealMatrix kernels() {
        return kernels;
    }

    boolean isSeen(int source) {
        return seen[source];
    }

    /** χ² for each degree of freedom that the fit leaves. */
    double reducedChiSquare() {
        return fit.chiSquare() / Math.max(1, fit.rows().size() - kernels.getTrace());
    }

    Sum of(int... sources) {
        double[] chosen = new double[prior.size()];
        IntStream.of(sources).forEach(j -> chosen[j] = 1);
        double kgPerHour = Vectors.dot(chosen, fit.kgPerHour());
        double[] response = kernels.preMultiply(chosen);
        Map<Part, Double> variances = measurementVariances(chosen);
        double[] spread = prior.spreadKgPerHour();
        double spreads = Vectors.dot(chosen, spread);
        double kernel =
                IntStream.of(sources).mapToDouble(j -> response[j] * spread[j]).sum() / spreads;
        Budget budget = new Budget(
                sigma(variances, Part.WIND_SPEED),
                sigma(variances, Part.WIND_DIRECTION),
                sigma(variances, Part.BACKGROUND),
                sigma(variances, Part.NOISE),
                Math.hypot(smoothing(chosen, response, 0, prior.targets()), commonError(chosen, response)),
                sigma(variances, Part.TURBULENCE),
                smoothing(chosen, response, prior.targets(), prior.size()));
        return new Sum(
                kgPerHour,
                budget,
                interval(kgPerHour, Vectors.dot(chosen, unbounded), budget),
                kernel,
                Vectors.dot(response, spread) / spreads - kernel,
                budget.sigmaKgPerHour() / Math.max(kgPerHour, spreads),
                IntStream.of(sources)
                                .filter(j -> !seen[j])
                                .mapToDouble(j -> spread[j])
                                .sum()
                        / spreads);
    }

    /** Errors that scatter more than stated are scaled up to what was seen. */
    private Map<Part, Double> measurementVariances(double[] chosen) {
        double excess = Math.max(1, reducedChiSquare());
        double[] through = inverse.operate(chosen);
        Map<Part, Double> variances = new EnumMap<>(Part.class);
        record Key(Part part, String name) {}
        Map<Key, Double> biases = new LinkedHashMap<>();
        for (int day = 0; day < fit.days().size(); day++) {
            double[] gain = fit.evidence().weighted().get(day).operate(through);
            DayErrors errors = fit.errors().get(day);
            errors.passing()
                    .forEach((part, covariance) ->
                            variances.merge(part, excess * Vectors.dot(gain, covariance.operate(gain)), Double::sum));
            errors.biases()
                    .forEach(bias -> biases.merge(
                            new Key(bias.part(), bias.name()), Vectors.dot(gain, bias.ppb()), Double::sum));
        }
        biases.forEach((key, error) -> variances.merge(key.part(), error * error, Double::sum));
        return variances;
    }

    /** From each source's own departure from the prior's pattern. */
    private double smoothing(double[] chosen, double[] response, int from, int to) {
        double squares = 0;
        for (int j = from; j < to; j++) {
            double spread = Math.max(fit.level() * prior.spreadKgPerHour()[j], fit.kgPerHour()[j]);
            squares += Math.pow(priorShare * spread * (response[j] - chosen[j]), 2);
        }
        return Math.sqrt(squares);
    }

    /**
     * From a prior that is wrong throughout, if its level is held, and from unseen sources, which may have stayed at
     * their prior while the rest did not.
     */
    private double commonError(double[] chosen, double[] response) {
        double held = 0;
        double unseenPrior = 0;
        double unseenFitted = 0;
        for (int j = 0; j < chosen.length; j++) {
            held += (response[j] - chosen[j]) * prior.kgPerHour()[j];
            if (!seen[j]) {
                unseenPrior += chosen[j] * prior.kgPerHour()[j];
                unseenFitted += chosen[j] * fit.kgPerHour()[j];
            }
        }
        return Math.hypot(priorShare * held, unseenFitted - unseenPrior);
    }

    /** The bound at zero lifts a sum of sources that emit nothing, so the lower end starts from the fit without it. */
    private static Interval interval(double kgPerHour, double unboundedKgPerHour, Budget budget) {
        double scaling = Math.hypot(
                Math.hypot(budget.windSpeedKgPerHour(), budget.windDirectionKgPerHour()), budget.turbulenceKgPerHour());
        // A source fitted near zero still has its neighbours' transport errors, which do not scale with it.
        double relative = Math.min(scaling, kgPerHour / 2);
        double adding = NORMAL_95 * Math.sqrt(Math.max(0, Math.pow(budget.sigmaKgPerHour(), 2) - relative * relative));
        return Interval.lognormal(kgPerHour, relative, DEGREES_OF_FREEDOM)
                .widened(kgPerHour, adding + Math.max(0, kgPerHour - unboundedKgPerHour), adding);
    }

    private static double sigma(Map<Part, Double> variances, Part part) {
        return Math.sqrt(Math.max(0, variances.getOrDefault(part, 0.0)));
    }
}

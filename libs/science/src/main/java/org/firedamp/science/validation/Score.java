package org.firedamp.science.validation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a method did on flights of known rate. Shares and errors are fractions, errors relative to the true rate.
 *
 * @param flights those that gave an estimate
 * @param coverage the share of 95 % intervals that hold the truth
 * @param meanWidth of those intervals
 */
public record Score(int flights, double bias, double rms, double coverage, double meanWidth) {
    /** One flight's estimate and interval beside its truth. */
    public record Trial(double trueKgPerHour, double rateKgPerHour, double lower95KgPerHour, double upper95KgPerHour) {
        double error() {
            return rateKgPerHour / trueKgPerHour - 1;
        }

        boolean covered() {
            return lower95KgPerHour <= trueKgPerHour && trueKgPerHour <= upper95KgPerHour;
        }
    }

    public static Score of(List<Trial> trials) {
        if (trials.isEmpty()) {
            throw new IllegalArgumentException("No flight gave an estimate to score.");
        }
        return new Score(
                trials.size(),
                mean(trials, Trial::error),
                Math.sqrt(mean(trials, trial -> trial.error() * trial.error())),
                mean(trials, trial -> trial.covered() ? 1 : 0),
                mean(trials, trial -> (trial.upper95KgPerHour() - trial.lower95KgPerHour()) / trial.trueKgPerHour()));
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).average().orElseThrow();
    }
}

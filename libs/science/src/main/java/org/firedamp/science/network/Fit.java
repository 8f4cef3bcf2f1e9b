package org.firedamp.science.network;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The rates that fit the days' differences. The errors of transport depend on the rates, so the fit is repeated with
 * the errors of the one before.
 *
 * @param level the factor on the prior's spreads: the scale that the data gives, or its error if that is larger
 */
record Fit(
        List<List<Difference>> days,
        List<DayErrors> errors,
        Evidence evidence,
        Tikhonov tikhonov,
        LCurve curve,
        double lambda,
        String lambdaOrigin,
        double level,
        double[] kgPerHour) {

    private static final int ROUNDS = 3;

    /** The tick is called often, and may throw to cancel. */
    static Fit of(
            List<List<Difference>> days, Prior prior, ErrorLevels levels, InversionSettings settings, Runnable tick) {
        double[] rates = MathArrays.scale(Math.max(0, plainScale(days, prior)), prior.kgPerHour());
        double priorLambda = 100 / settings.priorErrorPercent();
        for (int round = 1; ; round++) {
            double[] before = rates;
            List<DayErrors> errors = days.stream()
                    .map(day -> {
                        tick.run();
                        return new DayErrors(day, before, levels);
                    })
                    .toList();
            Evidence evidence = evidence(days, errors, tick);
            boolean freeScale = settings.scalePrior() || !prior.given();
            double signal = evidence.signal(prior.kgPerHour());
            double level = freeScale
                    ? Math.max(Vectors.sum(before) / Vectors.sum(prior.kgPerHour()), 1 / Math.sqrt(signal))
                    : 1;
            Tikhonov tikhonov = new Tikhonov(
                    evidence, prior.kgPerHour(), MathArrays.scale(level, prior.spreadKgPerHour()), freeScale);
            if (round < ROUNDS) {
                rates = tikhonov.solve(priorLambda);
                continue;
            }
            LCurve curve = LCurve.of(tikhonov, tick);
            OptionalDouble corner = curve.corner(prior.size());
            Double given = settings.lambda();
            double lambda = given != null ? given : corner.orElse(priorLambda);
            String origin = given != null ? "given" : corner.isPresent() ? "L-curve" : "priorErrorPercent";
            return new Fit(days, errors, evidence, tikhonov, curve, lambda, origin, level, tikhonov.solve(lambda));
        }
    }

    double chiSquare() {
        return evidence.misfit(kgPerHour);
    }

    List<Difference> rows() {
        return days.stream().flatMap(List::stream).toList();
    }

    static Evidence evidence(List<List<Difference>> days, List<DayErrors> errors, Runnable tick) {
        return Evidence.sum(IntStream.range(0, days.size())
                .mapToObj(day -> {
                    tick.run();
                    return Evidence.of(days.get(day), errors.get(day).covariance());
                })
                .toList());
    }

    /** The slope of the measured enhancements on the prior's. */
    private static double plainScale(List<List<Difference>> days, Prior prior) {
        double[] modelled = days.stream()
                .flatMap(List::stream)
                .mapToDouble(row -> row.modelledPpb(0, prior.kgPerHour()))
                .toArray();
        double[] measured = days.stream()
                .flatMap(List::stream)
                .mapToDouble(Difference::enhancementPpb)
                .toArray();
        return Vectors.dot(modelled, measured) / Vectors.dot(modelled, modelled);
    }
}

package org.firedamp.science.crossing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;

/**
 * The single-transect approach of Förster et al. (2025, section 3.3): each crossing is integrated across the wind, and a
 * vertical shape turns that into a rate. Every shape that is plausible gives its own rate, and the interval spans them.
 * It draws no random numbers and uses one thread.
 */
public final class SingleTransect {
    /** Where the shapes leave the rate more open than this factor upwards, the crossings have missed the plume. */
    private static final double WIDEST_FACTOR = 100;

    /** For a real profile that is no Gaussian: always, and for each part of the plume that no crossing brackets. */
    private static final double MODEL_ERROR = 0.02;

    private static final double UNBRACKETED_ERROR = 0.08;

    /** A plume fills its boundary layer once its free depth is this share of it. */
    private static final double FILLED = 0.8;

    private SingleTransect() {}

    /**
     * Estimates the total of the survey's sources, and reports progress from one half on.
     *
     * @throws MethodFailure if the crossings and the settings leave the rate all but open
     */
    public static CrossingResult estimate(
            CrossingSurvey survey, PlumeSettings plume, SingleTransectSettings settings, Progress progress) {
        Runnable heartbeat = () -> progress.report(0.6, "weighing the vertical shapes");
        if (settings.plumeTopM() != null && !settings.mixed()) {
            throw new MethodFailure(
                    "plumeTopM is the top of a mixed layer. Set verticalShape to mixed-layer, or remove it.");
        }
        ShapePrior prior = new ShapePrior(survey, plume);
        Criteria flags = new Criteria();
        double unmixed = settings.mixed() && settings.plumeTopM() == null ? unmixed(survey, prior, flags) : 0;
        Analysis analysis = new Analysis(
                survey,
                prior,
                settings.mixed() ? prior.mixedLayers(settings.plumeTopM()) : prior.gaussians(heartbeat),
                heartbeat);
        Measurement measured = measure(analysis, unmixed);
        if (measured.shapeUp() > Math.log(WIDEST_FACTOR) || missesMostShapes(analysis)) {
            throw new MethodFailure(
                    "The plume may have passed above or below the crossings, so they do not bound the rate. "
                            + (settings.mixed()
                                    ? "Check plumeTopM and boundaryLayerM"
                                    : "Give stabilityClass and releaseHeightM")
                            + ", or add crossings nearer the plume's height or further downwind.");
        }
        flags.over(
                "shape-assumed",
                "The crossings' heights do not pin the plume's depth, which leaves the rate open by this factor. It rests on "
                        + assumption(prior, plume, settings) + ". Crossings at other heights would narrow it.",
                Math.exp(measured.shapeDown() + measured.shapeUp()),
                2,
                null);
        CrossingResult result = new CrossingResult(
                new Appraisal(analysis, measured).estimate(flags.missed()),
                new DiagnosticsWriter(analysis, measured).write(Map.of(), List.of()));
        progress.report(1, "done");
        return result;
    }

    private static boolean missesMostShapes(Analysis analysis) {
        return analysis.fit.quantile(
                        scaled -> StatUtils.max(scaled.perM())
                                * scaled.shape().profiles().get(0).meanHeightM,
                        0.5)
                < 1e-3;
    }

    private static String assumption(ShapePrior prior, PlumeSettings plume, SingleTransectSettings settings) {
        if (settings.mixed()) {
            return "the top of the mixed layer";
        }
        return (plume.stabilityClass() == null
                        ? "a guess around class " + prior.stabilityClass(0) + " (give stabilityClass)"
                        : "stabilityClass")
                + " and on "
                + (plume.releaseHeightM() == null
                        ? "a guess at the plume's height (give releaseHeightM)"
                        : "releaseHeightM");
    }

    /** The logarithm of the factor by which the plume may be shallower than the boundary layer that it is said to fill. */
    private static double unmixed(CrossingSurvey survey, ShapePrior prior, Criteria flags) {
        if (survey.planes().stream().anyMatch(plane -> plane.lid() == null)) {
            throw new MethodFailure(
                    "A mixed layer needs its top, and no boundary layer above the plume is known. Give boundaryLayerM or plumeTopM.");
        }
        double filled = IntStream.range(0, survey.planes().size())
                .mapToDouble(p -> prior.usualSigmaM(p) / prior.lidM(p, 0))
                .min()
                .orElseThrow();
        if (filled < FILLED / 3) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "This near the source, a plume of class %s is only %.0f %% as deep as the boundary layer and cannot fill it. Give plumeTopM, or"
                            + " set verticalShape to reflected-gaussian.",
                    prior.stabilityClass(0),
                    100 * filled));
        }
        flags.under(
                "not-well-mixed",
                "The plume's usual depth is this share of the boundary layer, so it may not fill it. The rate may be too high.",
                100 * filled,
                100 * FILLED,
                "%");
        return Math.max(0, Math.log(1.5 * FILLED / filled));
    }

    /**
     * The rate is the harmonic mean over the shapes. For one crossing that is its flux over the mean share that the shapes
     * give its height, which is right on average; the plain mean would be too high.
     */
    private static Measurement measure(Analysis analysis, double unmixed) {
        ShapeFit fit = analysis.fit;
        double size = 1 / fit.mean(scaled -> 1 / scaled.sizeKgPerHour());
        ToDoubleFunction<ToDoubleFunction<ShapeFit.Scaled>> harmonic =
                value -> size * fit.mean(scaled -> value.applyAsDouble(scaled) / scaled.sizeKgPerHour());
        int n = fit.crossings.size();
        double[] depthM = IntStream.range(0, n)
                .mapToDouble(i -> harmonic.applyAsDouble(scaled -> scaled.depthM()[i]))
                .toArray();
        double[] expected = IntStream.range(0, n)
                .mapToDouble(i -> fit.mean(scaled -> Math.max(0, scaled.kgPerHour()) * scaled.perM()[i]))
                .toArray();
        double[] part = IntStream.range(0, n)
                .mapToDouble(i -> fit.mean(scaled -> scaled.depthM()[i] * scaled.perM()[i]))
                .toArray();
        double[] planeWeights = IntStream.range(0, analysis.planes.size())
                .mapToDouble(p -> StatUtils.sum(
                        part,
                        analysis.first(p),
                        analysis.planes.get(p).crossings().size()))
                .toArray();
        double unbracketed = IntStream.range(0, planeWeights.length)
                .mapToDouble(p -> planeWeights[p] * (analysis.below(p) + analysis.above(p)))
                .sum();
        return new Measurement(
                harmonic.applyAsDouble(ShapeFit.Scaled::kgPerHour),
                harmonic.applyAsDouble(ShapeFit.Scaled::noiseKgPerHour),
                fit.turbulenceKgPerHour(depthM, expected),
                Math.hypot(unmixed, Math.max(0, Math.log(size / fit.quantile(ShapeFit.Scaled::sizeKgPerHour, 0.025)))),
                Math.max(0, Math.log(fit.quantile(ShapeFit.Scaled::sizeKgPerHour, 0.975) / size)),
                Math.hypot(MODEL_ERROR, UNBRACKETED_ERROR * unbracketed),
                planeWeights);
    }
}

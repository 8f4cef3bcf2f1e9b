package org.firedamp.science.network;

import java.time.Instant;
import java.util.List;

/**
 * What an inversion found, for plots and for checks.
 *
 * @param transport the origin of the sensitivities
 * @param series the fitted differences, thinned if there are more than 2000
 * @param lambdaOrigin {@code L-curve}, {@code given}, or {@code priorErrorPercent} where the curve has no corner
 * @param shafts the job's sources, then the neighbours that were fitted
 * @param averagingKernels row by row in the order of {@code shafts}; empty for more than 200
 * @param groups of shafts that cannot be told apart
 * @param notSeen the job's sources whose plumes reached no station
 * @param errors of the total
 */
public record NetworkDiagnostics(
        String transport,
        int ensembleMembers,
        List<StationUse> stations,
        List<Pair> pairs,
        List<Point> series,
        double lambda,
        String lambdaOrigin,
        List<LCurvePoint> lCurve,
        double degreesOfFreedom,
        double reducedChiSquare,
        List<Shaft> shafts,
        List<List<Double>> averagingKernels,
        List<Group> groups,
        List<String> notSeen,
        List<Misfit> misfits,
        Errors errors,
        PaperErrors paperErrors) {

    /** A spectrometer at one place. Its role is {@code downwind}, {@code upwind}, {@code both} or {@code unused}. */
    public record StationUse(
            String station,
            double lat,
            double lon,
            String role,
            double calibrationFactor,
            String calibrationOrigin,
            double noisePpb) {}

    /** The ten-minute means of one day for which one station was the background of another. */
    public record Pair(String downwind, String upwind, Instant start, Instant end, int means, double travelTimeS) {}

    /** A downwind mean less its background, beside the model with the fitted rates and with the prior's. */
    public record Point(Instant time, String station, double enhancementPpb, double fittedPpb, double priorPpb) {}

    /** The square roots of the two terms of the cost, the second without λ. */
    public record LCurvePoint(double lambda, double residualNorm, double penaltyNorm) {}

    /** The averaging kernel is the share of a change in this shaft alone that its estimate would show. */
    public record Shaft(
            String source,
            boolean neighbour,
            double priorKgPerHour,
            double rateKgPerHour,
            double averagingKernel,
            boolean seen) {}

    /** Shafts whose sum may be known although their shares are not. */
    public record Group(List<String> sources, double rateKgPerHour, double sigmaKgPerHour, double averagingKernel) {}

    /** An hour that the model cannot fit. */
    public record Misfit(String station, Instant start, Instant end, double reducedChiSquare) {}

    /** The paper's three parts and what comes from the prior, each one standard deviation. */
    public record Errors(
            double noiseKgPerHour, double backgroundKgPerHour, double transportKgPerHour, double priorKgPerHour) {}

    /** The total and its error by the paper's own recipe. */
    public record PaperErrors(
            double rateKgPerHour,
            double sigmaKgPerHour,
            double noiseKgPerHour,
            double backgroundKgPerHour,
            double transportKgPerHour,
            double lambda) {}
}

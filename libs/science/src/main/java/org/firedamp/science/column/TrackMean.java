package org.firedamp.science.column;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The mean flux of some sources over the tracks that measure them all, and its error. */
final class TrackMean {
    /** How far the flux differs between tracks (Krautwurst et al. 2021, section 5), counted as ten more of them. */
    static final double TRACK_SCATTER = 0.3;

    private static final double PRIOR_TRACKS = 10;

    /** Tracks through air that left the sources within about this time meet the same eddies. */
    private static final double EDDY_TIME_S = 150;

    /** A convective boundary layer turns over in about this time, and its eddies are then new ones. */
    private static final double EDDY_LIFE_S = 600;

    final List<Site> members;
    final List<Pass> passes;
    final double[] fluxKgPerHour;
    final Rate rate;

    /** The relative scatter of the tracks that their backgrounds do not explain; 0 for one track. */
    final double scatterSeen;

    private final double[] weights;

    TrackMean(List<Site> members, List<Pass> passes, Ripple ripple) {
        this.members = members;
        this.passes = passes;
        double[] noise = each(Pass::noiseKgPerHour);
        double[] ripples = each(pass -> pass.rippleKgPerHour(ripple));
        double[] backgroundVariance = byTrack(i -> noise[i] * noise[i] + ripples[i] * ripples[i]);
        double[] likeliest = each(pass -> pass.kgPerHour(pass.crossing.area));
        double turbulent = Math.pow(TRACK_SCATTER * StatUtils.mean(likeliest), 2);
        double[] precision = byTrack(i -> 1 / (turbulent + backgroundVariance[i]));
        weights = byTrack(i -> precision[i] / StatUtils.sum(precision));

        Split split = passes.stream().anyMatch(Pass::isContested) ? split() : new Split(likeliest, 0, 0);
        fluxKgPerHour = split.fluxKgPerHour();
        double mean = Baseline.dot(weights, fluxKgPerHour);
        double size = Math.max(0, mean);

        double ofTheMean = variance(byTrack(i -> 1), TrackMean::sameEddies);
        // The scatter says little where the tracks meet the same eddies, or where it is mostly the background's.
        double expected = Math.pow(TRACK_SCATTER * size, 2);
        double background = StatUtils.mean(backgroundVariance);
        double freedom = Math.max(0, 1 / ofTheMean - 1) * Math.pow(expected / (expected + background), 2);
        double squares = Baseline.dot(weights, byTrack(i -> Math.pow(fluxKgPerHour[i] - mean, 2)));
        scatterSeen = freedom < 0.05 ? 0 : Math.sqrt(Math.max(0, squares / (1 - ofTheMean) - background)) / size;
        double turbulence = Math.sqrt(ofTheMean
                * (PRIOR_TRACKS * TRACK_SCATTER * TRACK_SCATTER + freedom * scatterSeen * scatterSeen)
                / (PRIOR_TRACKS + freedom));

        double speed = mean(pass -> pass.section.wind.speedError());
        // cos(α + δ)/cos α − 1 to second order. Tracks that lean opposite ways cancel in the first.
        double direction = Math.hypot(
                mean(pass -> pass.section.axes.slope() * Math.toRadians(pass.section.wind.directionErrorDeg())),
                mean(pass -> 0.87 * Math.pow(Math.toRadians(pass.section.wind.directionErrorDeg()), 2)));
        rate = new Rate(
                mean,
                size * speed,
                size * direction,
                Math.sqrt(variance(ripples, TrackMean::sameGround)),
                Math.sqrt(variance(noise, (one, other) -> one.section.id == other.section.id ? 1 : 0)),
                mean(Pass::extrapolationKgPerHour),
                size * turbulence,
                split.down(),
                split.up(),
                Math.hypot(Math.hypot(speed, direction), turbulence),
                PRIOR_TRACKS + freedom);
    }

    double mean(ToDoubleFunction<Pass> value) {
        return Baseline.dot(weights, each(value));
    }

    private record Split(double[] fluxKgPerHour, double down, double up) {}

    /** The middle half of the layouts gives the fluxes, and all but the two extremes give the range. */
    private Split split() {
        double[][] draws = passes.stream().map(Pass::drawsKgPerHour).toArray(double[][]::new);
        int count = draws[0].length;
        double[] means = IntStream.range(0, count)
                .mapToDouble(draw -> Baseline.dot(weights, byTrack(i -> draws[i][draw])))
                .toArray();
        double[] sorted = Arrays.stream(means).sorted().toArray();
        int[] middle = IntStream.range(0, count)
                .filter(draw -> means[draw] >= sorted[count / 4] && means[draw] <= sorted[count - 1 - count / 4])
                .toArray();
        double[] fluxes = byTrack(i -> Arrays.stream(middle)
                .mapToDouble(draw -> draws[i][draw])
                .average()
                .orElseThrow());
        double mean = Baseline.dot(weights, fluxes);
        return new Split(fluxes, Math.max(0, mean - sorted[1]), Math.max(0, sorted[count - 2] - mean));
    }

    private static double sameEddies(Pass one, Pass other) {
        return Math.exp(-Math.pow((one.releaseS() - other.releaseS()) / EDDY_TIME_S, 2)
                - Math.abs(one.timeS - other.timeS) / EDDY_LIFE_S);
    }

    private static double sameGround(Pass one, Pass other) {
        Track first = one.section.track;
        Track second = other.section.track;
        int here = Math.max(0, Arrays.binarySearch(first.timeS(), one.timeS));
        int there = Math.max(0, Arrays.binarySearch(second.timeS(), other.timeS));
        return Math.exp(-first.distanceM(here, second.eastM()[there], second.northM()[there]) / Ripple.LENGTH_M);
    }

    /** Of the weighted mean of errors with these sizes and correlations. */
    private double variance(double[] errors, ToDoubleBiFunction<Pass, Pass> correlation) {
        double sum = 0;
        for (int i = 0; i < errors.length; i++) {
            for (int j = 0; j < errors.length; j++) {
                sum += weights[i]
                        * errors[i]
                        * weights[j]
                        * errors[j]
                        * correlation.applyAsDouble(passes.get(i), passes.get(j));
            }
        }
        return sum;
    }

    private double[] each(ToDoubleFunction<Pass> value) {
        return passes.stream().mapToDouble(value).toArray();
    }

    private double[] byTrack(IntToDoubleFunction value) {
        return IntStream.range(0, passes.size()).mapToDouble(value).toArray();
    }
}

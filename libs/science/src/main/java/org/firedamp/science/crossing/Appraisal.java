package org.firedamp.science.crossing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.curtain.Crossing;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.track.TimeSpan;

/** Gives a measurement its budget, its interval and its flags. */
final class Appraisal {
    private static final double Z_95 = 1.96;

    /** The error, for each factor e between the targets' distances, of giving all their plumes one depth. */
    private static final double APART_ERROR = 0.15;

    private final Analysis analysis;
    private final Measurement measured;
    private final List<Crossing> crossings;
    private final double kgPerHour;

    Appraisal(Analysis analysis, Measurement measured) {
        this.analysis = analysis;
        this.measured = measured;
        crossings = measured.used()
                .boxed()
                .flatMap(p -> analysis.planes.get(p).crossings().stream())
                .toList();
        kgPerHour = Math.max(0, measured.kgPerHour());
    }

    private double mean(ToDoubleFunction<CrossingPlane> value) {
        return measured.mean(plane -> value.applyAsDouble(analysis.planes.get(plane)));
    }

    /** The rate of all the plumes on a plane, as if they were as deep as the targets'. */
    private double everyPlumeKgPerHour(int p) {
        CrossingPlane plane = analysis.planes.get(p);
        if (plane.ownership().share() > 0.1) {
            return kgPerHour / plane.ownership().share();
        }
        int first = analysis.first(p);
        return Math.max(
                        0,
                        plane.crossings().stream()
                                .mapToDouble(Crossing::everyPlumeKgPerHourPerM)
                                .sum())
                / IntStream.range(first, first + plane.crossings().size())
                        .mapToDouble(analysis::perM)
                        .sum();
    }

    private double maybeOthersKgPerHour() {
        return kgPerHour * mean(plane -> plane.ownership().maybeOthers());
    }

    private double maybeOursKgPerHour() {
        return measured.mean(p -> analysis.planes.get(p).ownership().maybeOurs() * everyPlumeKgPerHour(p));
    }

    private double cutShare() {
        ToDoubleFunction<Crossing> size =
                crossing -> Math.abs(crossing.fluxKgPerHourPerM()) + crossing.noiseKgPerHourPerM();
        return crossings.stream().filter(Crossing::cut).mapToDouble(size).sum()
                / crossings.stream().mapToDouble(size).sum();
    }

    /** The method's own flags come after the common ones. */
    RateEstimate estimate(List<Flag> own) {
        double windSpeed =
                measured.mean(p -> analysis.planes.get(p).wind().relativeError(analysis.profiles.get(p).meanHeightM));
        double windDirection = mean(CrossingPlane::directionError);
        double model = Math.hypot(measured.modelError(), APART_ERROR * mean(plane -> Math.log(plane.distanceRatio())));
        double turbulence = measured.turbulenceKgPerHour() / Math.max(kgPerHour, 3 * measured.noiseKgPerHour());
        double density = analysis.survey.densityError();
        double down = maybeOthersKgPerHour();
        double up = maybeOursKgPerHour();
        // A pass that reaches into both wings, as every pass used does, misses no more than this.
        double beyondEnds = 0.3 * kgPerHour * cutShare();
        double shape = (measured.shapeDown() + measured.shapeUp()) / (2 * Z_95);
        Budget budget = new Budget(
                windSpeed * kgPerHour,
                windDirection * kgPerHour,
                measured.noiseKgPerHour(),
                density * kgPerHour,
                Math.hypot(Math.hypot(shape, model) * kgPerHour, beyondEnds / Z_95),
                turbulence * kgPerHour,
                Math.max(down, up) / Z_95);

        double relative = new Budget(windSpeed, windDirection, 0, density, model, turbulence, 0).sigmaKgPerHour();
        // Welch and Satterthwaite: only the turbulence term is estimated from few numbers.
        double freedom = Math.min(
                1000,
                analysis.fit.degreesOfFreedom() * Math.pow(Math.hypot(relative, shape) / (turbulence + 1e-12), 4));
        Interval factors = Interval.lognormal(1, relative, freedom);
        double lowerFactor = Math.exp(-Math.hypot(Math.log(factors.lowerKgPerHour()), measured.shapeDown()));
        double upperFactor = Math.exp(Math.hypot(Math.log(factors.upperKgPerHour()), measured.shapeUp()));
        double noise = Z_95 * measured.noiseKgPerHour();
        // What hides in the noise or in a neighbour's plume is as uncertain in depth as what was seen.
        Interval interval = new Interval(kgPerHour * lowerFactor, kgPerHour * upperFactor)
                .widened(
                        kgPerHour,
                        Math.hypot(noise, down),
                        Math.hypot(
                                upperFactor * Math.hypot(measured.detected() ? noise : 1.3 * noise, up), beyondEnds));
        return new RateEstimate(
                analysis.survey.sources(),
                TimeSpan.instant(
                        crossings.stream().mapToDouble(Crossing::startS).min().orElseThrow()),
                TimeSpan.instant(
                        crossings.stream().mapToDouble(Crossing::endS).max().orElseThrow()),
                kgPerHour,
                budget.sigmaKgPerHour(),
                measured.detected() ? interval.lowerKgPerHour() : 0,
                interval.upperKgPerHour(),
                budget,
                Stream.of(flags(), analysis.survey.flags(), own)
                        .flatMap(List::stream)
                        .toList());
    }

    private List<Flag> flags() {
        Criteria flags = new Criteria();
        flags.under(
                "low-wind",
                "The wind that carries the plume is weak.",
                measured.mean(p -> analysis.planes.get(p).wind().speedMPerS(analysis.profiles.get(p).meanHeightM)),
                3,
                "m/s");
        flags.under(
                "few-crossings",
                "Few crossings say little about the plume's scatter.",
                crossings.size(),
                5,
                "crossings");
        if (measured.detected()) {
            flags.over(
                    "crossings-disagree",
                    "The crossings scatter by this many times what turbulence usually does. The source or the weather may have changed.",
                    analysis.fit.scatterRatio(),
                    2,
                    null);
            flags.over(
                    "plume-on-edge",
                    "This share of the flux comes from crossings that end before the plume does. The rate may be too low.",
                    100 * cutShare(),
                    5,
                    "%");
        } else {
            flags.add(new Flag(
                    "no-plume",
                    "No plume stands out from the background. Read upper95KgPerHour as an upper limit.",
                    kgPerHour,
                    3 * measured.noiseKgPerHour(),
                    "kg/h"));
        }
        flags.over(
                "sources-apart",
                "The furthest source is this many times as far upwind as the nearest, and their plumes are given one depth.",
                mean(CrossingPlane::distanceRatio),
                1.5,
                null);
        double limit = Math.max(0.1 * kgPerHour, 3 * measured.noiseKgPerHour());
        String others = analysis.planes.stream()
                .flatMap(plane -> plane.ownership().overlapping().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        flags.over(
                "plumes-overlap",
                "This much methane may belong to either the sources or " + (others.isEmpty() ? "others" : others)
                        + ", and the interval allows for it. Name neighbours that were not emitting in silentSources.",
                Math.max(maybeOthersKgPerHour(), maybeOursKgPerHour()),
                limit,
                "kg/h");
        flags.over(
                "unregistered-plume",
                "The track crosses a plume that no registered source explains. It is not in the rate.",
                measured.mean(p -> analysis.planes.get(p).ownership().unregistered() * everyPlumeKgPerHour(p)),
                limit,
                "kg/h");
        return flags.missed();
    }
}

package org.firedamp.science.crossing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.curtain.Crossing;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.curtain.CurtainDiagnostics;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/** Puts a run into plot-sized records. */
record DiagnosticsWriter(Analysis analysis, Measurement measured) {
    private static final int PROFILE_POINTS = 60;

    /** Under this share of the core's flux, a crossing's own rate is mostly a guess at the shape. */
    private static final double EDGE = 0.2;

    CrossingDiagnostics write(
            Map<Integer, CrossingDiagnostics.Grid> gridOfPlane, List<CurtainDiagnostics.Rejected> alsoRejected) {
        double flux = kgPerHour() * measured.mean(this::pointwiseError);
        double bottom = measured.mean(this::bottomError);
        double top = measured.mean(this::topError);
        return new CrossingDiagnostics(
                measured.used().mapToObj(p -> plane(p, gridOfPlane.get(p))).toList(),
                Stream.concat(analysis.survey.rejected().stream(), alsoRejected.stream())
                        .toList(),
                analysis.fit.scatterRatio()
                        * analysis.fit.crossings.stream()
                                .mapToDouble(Crossing::scatter)
                                .average()
                                .orElseThrow(),
                new CrossingDiagnostics.PaperError(flux + bottom + top, flux, bottom, top));
    }

    private double kgPerHour() {
        return Math.max(0, measured.kgPerHour());
    }

    private CrossingDiagnostics.UsedPlane plane(int p, CrossingDiagnostics.@Nullable Grid grid) {
        CrossingPlane plane = analysis.planes.get(p);
        MeanProfile profile = analysis.profiles.get(p);
        double topM = Math.min(1.05 * profile.topM, 5 * profile.meanHeightM);
        double[] heightM = IntStream.rangeClosed(1, PROFILE_POINTS)
                .mapToDouble(i -> topM * i / PROFILE_POINTS)
                .toArray();
        double[] perM = Arrays.stream(heightM).map(profile::perM).toArray();
        ToDoubleFunction<ShapeFit.Scaled> meanHeightM =
                scaled -> scaled.shape().profiles().get(p).meanHeightM;
        int first = analysis.first(p);
        return new CrossingDiagnostics.UsedPlane(
                plane.distanceM(),
                measured.planeWeights()[p],
                plane.windSpeedMPerS(),
                plane.windFromDeg(),
                plane.windScatterDeg(),
                plane.windOrigin(),
                plane.lid(),
                plane.plumes(),
                new CrossingDiagnostics.VerticalProfile(
                        analysis.prior.stabilityClass(p),
                        profile.meanHeightM,
                        analysis.fit.quantile(meanHeightM, 0.025),
                        analysis.fit.quantile(meanHeightM, 0.975),
                        heightM,
                        Arrays.stream(perM).map(share -> share * kgPerHour()).toArray(),
                        Arrays.stream(heightM).map(plane.wind()::speedMPerS).toArray()),
                IntStream.range(first, first + plane.crossings().size())
                        .mapToObj(i -> crossing(i, StatUtils.max(perM)))
                        .toList(),
                grid);
    }

    private CrossingDiagnostics.UsedCrossing crossing(int i, double corePerM) {
        Crossing crossing = analysis.fit.crossings.get(i);
        double perM = analysis.perM(i);
        return new CrossingDiagnostics.UsedCrossing(
                crossing.id(),
                crossing.track(),
                TimeSpan.instant(crossing.startS()),
                TimeSpan.instant(crossing.endS()),
                crossing.distanceM(),
                crossing.heightM(),
                crossing.fluxKgPerHourPerM(),
                crossing.noiseKgPerHourPerM(),
                crossing.plumeSeen(),
                perM > EDGE * corePerM ? crossing.fluxKgPerHourPerM() / perM : null,
                crossing.profile());
    }

    private Stream<Crossing> crossings(int plane) {
        return analysis.planes.get(plane).crossings().stream();
    }

    private double pointwiseError(int plane) {
        return crossings(plane).mapToDouble(Crossing::paperErrorKgPerHourPerM).sum()
                / crossings(plane)
                        .mapToDouble(crossing -> Math.max(crossing.fluxKgPerHourPerM(), crossing.noiseKgPerHourPerM()))
                        .sum();
    }

    private double bottomError(int plane) {
        Crossing lowest = crossings(plane)
                .min(Comparator.comparingDouble(Crossing::heightM))
                .orElseThrow();
        return lowest.ground() ? 0 : Math.max(0, lowest.fluxKgPerHourPerM()) * lowest.heightM() / 2;
    }

    /** Half the gap above the highest crossing that saw the plume: to the next one, or else to the boundary layer's top. */
    private double topError(int plane) {
        return crossings(plane)
                .filter(Crossing::plumeSeen)
                .max(Comparator.comparingDouble(Crossing::heightM))
                .map(highest -> {
                    double nextM = crossings(plane)
                            .mapToDouble(Crossing::heightM)
                            .filter(heightM -> heightM > highest.heightM())
                            .min()
                            .orElse(analysis.prior.lidM(plane, 0));
                    return Math.max(0, highest.fluxKgPerHourPerM()) * Math.max(0, nextM - highest.heightM()) / 2;
                })
                .orElse(0.0);
    }
}

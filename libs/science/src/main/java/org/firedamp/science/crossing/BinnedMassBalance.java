package org.firedamp.science.crossing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.curtain.CurtainDiagnostics;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.track.TimeSpan;

/**
 * The binning approach of Förster et al. (2025, section 3.3): the flux of Eq. 2 is averaged into the cells of a plane
 * across the wind, and summed. A vertical shape serves only beyond the lowest and highest cells, and to judge the error.
 * It draws no random numbers and uses one thread.
 */
public final class BinnedMassBalance {
    private static final double MOST_EXTRAPOLATED = 0.65;

    /** For a real profile that is no Gaussian, on the part of the rate that is extrapolated. */
    private static final double MODEL_ERROR = 0.08;

    /**
     * One plane's cells with their errors.
     *
     * @param depthM what each of the survey's crossings stands for
     * @param responses what the cells make of a unit rate in each of the likely shapes
     */
    private record Binned(int plane, Cells cells, double[] depthM, double[] responses) {}

    private final Analysis analysis;
    private final BinnedSettings settings;
    private final double[] perM;

    private BinnedMassBalance(Analysis analysis, BinnedSettings settings) {
        this.analysis = analysis;
        this.settings = settings;
        perM = IntStream.range(0, analysis.fit.crossings.size())
                .mapToDouble(analysis::perM)
                .toArray();
    }

    /**
     * Estimates the total of the survey's sources, and reports progress from one half on.
     *
     * @throws MethodFailure if on every plane most of the plume passes above or below the samples
     */
    public static CrossingResult estimate(
            CrossingSurvey survey, PlumeSettings plume, BinnedSettings settings, Progress progress) {
        Runnable heartbeat = () -> progress.report(0.6, "filling the cells");
        ShapePrior prior = new ShapePrior(survey, plume);
        CrossingResult result = new BinnedMassBalance(
                        new Analysis(survey, prior, prior.gaussians(heartbeat), heartbeat), settings)
                .result(heartbeat);
        progress.report(1, "done");
        return result;
    }

    private CrossingResult result(Runnable heartbeat) {
        Map<Integer, Binned> planes = new TreeMap<>();
        List<CurtainDiagnostics.Rejected> rejected = new ArrayList<>();
        double least = 1;
        for (int p = 0; p < analysis.planes.size(); p++) {
            heartbeat.run();
            Cells cells = cells(p);
            least = Math.min(least, cells.extrapolated());
            if (cells.extrapolated() <= MOST_EXTRAPOLATED) {
                planes.put(p, binned(p, cells));
            } else {
                analysis.planes
                        .get(p)
                        .crossings()
                        .forEach(crossing -> rejected.add(new CurtainDiagnostics.Rejected(
                                crossing.track(),
                                crossing.id(),
                                TimeSpan.instant(crossing.startS()),
                                TimeSpan.instant(crossing.endS()),
                                "at its distance, most of the plume passes above or below the crossings")));
            }
        }
        if (planes.isEmpty()) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The cells span too few heights: about %.0f %% of the plume passes above or below them.%s Add crossings at other heights, or use"
                            + " single-transect, which assumes the plume's vertical shape.",
                    100 * least,
                    settings.cellHeightM() == null ? "" : " Check cellHeightM."));
        }
        Measurement measured = measure(List.copyOf(planes.values()));
        Criteria flags = new Criteria();
        flags.over(
                "open-top",
                "This share of the rate is extrapolated above the highest cells.",
                100
                        * measured.mean(p ->
                                Objects.requireNonNull(planes.get(p)).cells().above()),
                10,
                "%");
        flags.over(
                "open-bottom",
                "This share of the rate is extrapolated below the lowest cells. A car would measure it.",
                100
                        * measured.mean(p ->
                                Objects.requireNonNull(planes.get(p)).cells().below()),
                35,
                "%");
        return new CrossingResult(
                new Appraisal(analysis, measured).estimate(flags.missed()),
                new DiagnosticsWriter(analysis, measured)
                        .write(
                                planes.values().stream()
                                        .collect(Collectors.toMap(
                                                Binned::plane,
                                                binned -> binned.cells().grid())),
                                rejected));
    }

    /** Columns are narrow, unless the track climbs and sinks so slowly that only wider ones hold all its heights. */
    private Cells cells(int p) {
        CrossingPlane plane = analysis.planes.get(p);
        MeanProfile profile = analysis.profiles.get(p);
        double heightM = Objects.requireNonNullElse(settings.cellHeightM(), 0.4 * profile.meanHeightM);
        Double widthM = settings.cellWidthM();
        if (widthM != null) {
            return new Cells(plane, profile, widthM, heightM);
        }
        double sigmaM = plane.plumes().stream()
                .mapToDouble(CrossingPlane.Plume::sigmaM)
                .min()
                .orElseThrow();
        Cells narrow = new Cells(plane, profile, sigmaM / 2, heightM);
        Cells wide = new Cells(plane, profile, 1.5 * sigmaM, heightM);
        return wide.extrapolated() < narrow.extrapolated() - 0.1 ? wide : narrow;
    }

    private Binned binned(int p, Cells cells) {
        int first = analysis.first(p);
        double[] depthM = new double[perM.length];
        // Pieces of one crossing at nearly one height are taken together, which keeps long flights cheap.
        double stepM = 0.02 * analysis.profiles.get(p).meanHeightM;
        record Level(int crossing, long step) {}
        Map<Level, Double> levels = new LinkedHashMap<>();
        for (Cells.Weighted part : cells.weighted) {
            int crossing = first + part.piece().crossing();
            depthM[crossing] += part.depthM();
            levels.merge(new Level(crossing, Math.round(part.piece().heightM() / stepM)), part.depthM(), Double::sum);
        }
        double[] responses = analysis.likelyShapes.stream()
                .mapToDouble(shape -> levels.entrySet().stream()
                        .mapToDouble(level -> level.getValue()
                                * analysis.fit.perM(
                                        shape,
                                        level.getKey().crossing(),
                                        level.getKey().step() * stepM))
                        .sum())
                .toArray();
        return new Binned(p, cells, depthM, responses);
    }

    /** Planes count by their relative errors, so that a low rate is not favoured. */
    private Measurement measure(List<Binned> planes) {
        double[] weights = new double[analysis.planes.size()];
        for (Binned binned : planes) {
            CrossingPlane.Ownership ownership =
                    analysis.planes.get(binned.plane()).ownership();
            double turbulence = StatUtils.sumSq(IntStream.range(0, perM.length)
                    .mapToDouble(i -> binned.depthM()[i]
                            * perM[i]
                            * analysis.fit.crossings.get(i).scatter())
                    .toArray());
            double shape = Arrays.stream(binned.responses())
                    .map(response -> Math.pow(response - 1, 2))
                    .average()
                    .orElseThrow();
            weights[binned.plane()] = 1
                    / (turbulence + shape + Math.pow(Math.max(ownership.maybeOthers(), ownership.maybeOurs()) / 2, 2));
        }
        double[] share = MathArrays.normalizeArray(weights, 1);
        ToDoubleFunction<ToDoubleFunction<Binned>> mean = value -> planes.stream()
                .mapToDouble(binned -> share[binned.plane()] * value.applyAsDouble(binned))
                .sum();
        double kgPerHour = mean.applyAsDouble(binned -> binned.cells().kgPerHour());
        double[] depthM = IntStream.range(0, perM.length)
                .mapToDouble(i -> mean.applyAsDouble(binned -> binned.depthM()[i]))
                .toArray();
        double[] responses = IntStream.range(0, analysis.likelyShapes.size())
                .mapToDouble(s -> Math.max(0.02, mean.applyAsDouble(binned -> binned.responses()[s])))
                .toArray();
        return new Measurement(
                kgPerHour,
                Math.sqrt(IntStream.range(0, perM.length)
                        .mapToDouble(i -> Math.pow(
                                depthM[i] * analysis.fit.crossings.get(i).noiseKgPerHourPerM(), 2))
                        .sum()),
                analysis.fit.turbulenceKgPerHour(
                        depthM,
                        Arrays.stream(perM)
                                .map(part -> part * Math.max(0, kgPerHour))
                                .toArray()),
                Math.max(0, Math.log(StatUtils.percentile(responses, 97.5))),
                Math.max(0, -Math.log(StatUtils.percentile(responses, 2.5))),
                MODEL_ERROR * mean.applyAsDouble(binned -> binned.cells().extrapolated()),
                share);
    }
}

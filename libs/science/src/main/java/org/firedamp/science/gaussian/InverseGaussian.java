package org.firedamp.science.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.plane.CarbonDioxide;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.PaperRate;
import org.firedamp.science.plane.PlaneDiagnostics;
import org.firedamp.science.plane.Points;
import org.jspecify.annotations.Nullable;

/** The reflected Gaussian plume that fits a flight best (Andersen et al. 2023, section 2.4, Eq. 1). */
public final class InverseGaussian {
    /** After a needle, the plume is searched for again, no thinner than this share of the methane's own spread. */
    private static final double THINNEST_SHARE = 0.8;

    private static final int REWEIGHTINGS = 10;
    private static final double FLOOR_SHARE = 0.01;
    private static final double MOST_ON_ONE_LEVEL = 0.9;
    private static final double LEAST_INSIDE = 1 / 3.0;
    private static final double MOST_DISAGREEMENT = 3;

    /**
     * The plume that was taken.
     *
     * @param leastSquares the best of the starts, from which the weighted fit set out
     * @param explainedShare of the enhancement's sum of squares, by that one
     * @param startsAgreeing those that ended as low as the best
     * @param fittedPpm what the analyser would have logged, at each of the plane's {@code samples}
     * @param rejectedNeedle the least-squares minimum, where it rested on one level or a few samples
     */
    public record Fit(
            GaussianPlume plume,
            GaussianPlume leastSquares,
            double explainedShare,
            int starts,
            int startsAgreeing,
            double[] fittedPpm,
            @Nullable GaussianPlume rejectedNeedle) {}

    /**
     * What a plot of the method needs.
     *
     * @param fit absent, as is {@code paper}, where there is no plume
     * @param paper its error is the spread of the starts that found the plume
     */
    public record Diagnostics(
            PlaneDiagnostics plane,
            @Nullable Fit fit,
            @Nullable PaperRate paper,
            @Nullable CarbonDioxide co2) {}

    public record Result(RateEstimate estimate, Diagnostics diagnostics) {}

    private final FlightPlane plane;
    private final FlightPlane.Outline flown;
    private final Points points;
    private final PlumeModel model;
    private final Criteria flags = new Criteria();

    private InverseGaussian(FlightPlane plane) {
        this.plane = plane;
        flown = plane.outline();
        points = plane.points();
        model = new PlumeModel(points);
    }

    /** Throws {@link MethodFailure} where the data do not pin the plume. With no plume, it gives an upper limit. */
    public static Result estimate(FlightPlane plane, GaussianSettings settings, Progress progress) {
        if (plane.hasPlume()) {
            return new InverseGaussian(plane).fit(settings.starts(), progress);
        }
        RateEstimate limit = plane.estimate(new FlightPlane.Rate(plane.layersKgPerHour(), 0, List.of()));
        return new Result(limit, new Diagnostics(plane.diagnostics(), null, null, plane.carbonDioxide(limit)));
    }

    private Result fit(int starts, Progress progress) {
        requireSeveralLevels();
        SearchBox box = SearchBox.around(flown);
        List<Minimum> minima = search(box, starts, progress, FlightPlane.PROGRESS, 0.7);
        GaussianPlume needle = null;
        if (isNeedle(minima.get(0).plume())) {
            needle = minima.get(0).plume();
            flags.add(new Flag(
                    "needle-rejected",
                    "The best fit, of this rate, rests on one leg or a few samples. The plume was fitted again, no thinner than the methane on all the legs allows.",
                    needle.kgPerHour(plane),
                    null,
                    "kg/h"));
            box = box.noThinnerThan(
                    THINNEST_SHARE * flown.plumeSigmaYM(),
                    Math.max(THINNEST_SHARE * flown.plumeSigmaZM(), thinnestResolvedM(needle)));
            minima = search(box, starts, progress, 0.7, 0.95);
        }
        Minimum best = minima.get(0);
        GaussianPlume plume = reweighted(best.plume(), box.noThinnerThan(0, thinnestResolvedM(best.plume())));
        requirePinned(plume);
        RateEstimate estimate = plane.estimate(rate(plume));
        PlaneDiagnostics diagnostics = plane.diagnostics();
        double slackPpm2 = 1e-3 * best.residualPpm2() + 1e-9 * model.totalPpm2();
        Fit fit = new Fit(
                plume,
                best.plume(),
                1 - best.residualPpm2() / model.totalPpm2(),
                starts,
                (int) minima.stream()
                        .filter(each -> each.residualPpm2() <= best.residualPpm2() + slackPpm2)
                        .count(),
                plotted(plume),
                needle);
        return new Result(
                estimate, new Diagnostics(diagnostics, fit, paper(minima, diagnostics), plane.carbonDioxide(estimate)));
    }

    private List<Minimum> search(SearchBox box, int starts, Progress progress, double from, double to) {
        return Minimum.from(
                box.starts(plane, starts),
                points,
                box,
                done -> progress.report(from + (to - from) * done, "fitting the plume"));
    }

    private boolean isNeedle(GaussianPlume plume) {
        return plume.sigmaZM() < thinnestResolvedM(plume)
                || Support.of(model.logged(plume), plane).isNeedle();
    }

    /** A thinner plume could hide any amount of methane between the legs. */
    private double thinnestResolvedM(GaussianPlume plume) {
        return plane.spacingM(plume.heightM()) / 2;
    }

    /**
     * Least squares hugs the plume's core and misses what the meander threw beside it, some 6 % of the rate. Turbulent
     * scatter grows with the concentration, so the fit is repeated with weights that fall as the last fit rises.
     */
    private GaussianPlume reweighted(GaussianPlume leastSquares, SearchBox box) {
        // From the wide side, since a fit that is too thin has no slope where the rest of the plume lies.
        GaussianPlume plume = new GaussianPlume(
                leastSquares.integralPpmM2(),
                Math.max(leastSquares.sigmaYM(), flown.plumeSigmaYM()),
                Math.max(leastSquares.sigmaZM(), flown.plumeSigmaZM()),
                leastSquares.heightM(),
                leastSquares.leftM());
        double[] expected = model.logged(plume);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            double floorPpm = FLOOR_SHARE * StatUtils.max(expected) + 3 * plane.noisePpm();
            double[] weights = Arrays.stream(expected)
                    .map(ppm -> floorPpm / (ppm + floorPpm))
                    .toArray();
            plume = new Descent(PlumeModel.weighted(points, weights), box)
                    .from(plume)
                    .plume();
            // Half steps, or the fits may swing between thin and wide.
            double[] logged = model.logged(plume);
            Arrays.setAll(expected, i -> (expected[i] + logged[i]) / 2);
        }
        return plume;
    }

    private void requireSeveralLevels() {
        double[] seenPpm =
                points.onLegs().mapToDouble(i -> points.enhancementPpm()[i]).toArray();
        double share = Support.of(seenPpm, plane).oneLevelShare();
        if (share > MOST_ON_ONE_LEVEL) {
            throw notPinned("%.0f %% of the methane lies at one height, so its depth is unknown", 100 * share);
        }
    }

    private void requirePinned(GaussianPlume plume) {
        Support support = Support.of(model.logged(plume), plane);
        if (support.samples() < 4 || support.oneLevelShare() > MOST_ON_ONE_LEVEL) {
            throw notPinned("the fit rests on one leg or a few samples, about %.0f", support.samples());
        }
        if (plume.shareInside(flown) < LEAST_INSIDE) {
            throw notPinned("only %.0f %% of the fitted plume lies in the flown area", 100 * plume.shareInside(flown));
        }
        if (flown.sourceSpanM() > 3 * plume.sigmaYM()) {
            throw notPinned("the sources lie %.0f m apart across the wind, too far for one plume", flown.sourceSpanM());
        }
        double ratio = plume.kgPerHour(plane) / plane.layersKgPerHour();
        if (ratio > MOST_DISAGREEMENT || ratio < 1 / MOST_DISAGREEMENT) {
            throw notPinned("the best fit carries %.2f times the methane that the legs saw", ratio);
        }
    }

    private static MethodFailure notPinned(String why, double value) {
        return new MethodFailure("The data do not pin the plume: " + String.format(Locale.ROOT, why, value)
                + ". Use kriging-mass-balance, which assumes no shape, or fly more legs through the whole plume.");
    }

    private FlightPlane.Rate rate(GaussianPlume plume) {
        double kgPerHour = plume.kgPerHour(plane);
        double layersKgPerHour = plane.layersKgPerHour();
        flags.over(
                "fit-far-from-mass-balance",
                "The fitted plume and the plane's plain mass balance differ by this much. The plume is not Gaussian; prefer kriging-mass-balance.",
                100 * Math.abs(kgPerHour / layersKgPerHour - 1),
                25,
                "%");
        double highestM = flown.levelsM()[flown.levelsM().length - 1];
        flags.over(
                "fitted-centre-outside",
                "The fitted plume's centre lies this far outside the flown area.",
                Math.max(
                        plume.heightM() - highestM,
                        Math.max(flown.rightM() - plume.leftM(), plume.leftM() - flown.leftM())),
                0,
                "m");
        return new FlightPlane.Rate(kgPerHour, Math.abs(kgPerHour - layersKgPerHour), flags.missed());
    }

    private double[] plotted(GaussianPlume plume) {
        double[] logged = model.logged(plume);
        int[] onLegs = points.onLegs().toArray();
        return PlaneDiagnostics.plotted(points)
                .mapToDouble(point -> logged[Arrays.binarySearch(onLegs, point)])
                .toArray();
    }

    /** A start that ends with under half of what the best explains has missed the plume. */
    private PaperRate paper(List<Minimum> minima, PlaneDiagnostics diagnostics) {
        double limitPpm2 = (model.totalPpm2() + minima.get(0).residualPpm2()) / 2;
        double[] integrals = minima.stream()
                .filter(each -> each.residualPpm2() <= limitPpm2)
                .mapToDouble(each -> each.plume().integralPpmM2())
                .toArray();
        double kgPerHour = diagnostics.withMeasuredWind(minima.get(0).plume().kgPerHour(plane));
        return new PaperRate(kgPerHour, kgPerHour * Math.sqrt(StatUtils.variance(integrals)) / integrals[0]);
    }
}

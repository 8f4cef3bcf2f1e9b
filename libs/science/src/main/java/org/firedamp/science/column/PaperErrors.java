package org.firedamp.science.column;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.column.ColumnDiagnostics.PaperMean;
import org.firedamp.science.column.ColumnDiagnostics.PaperTrack;
import org.firedamp.science.units.Gas;

/** The flux and its error as Krautwurst et al. (2021) compute them, Eq. 1 to 5. */
final class PaperErrors {
    private static final double AVOGADRO_PER_MOL = 6.02214076e23;
    private static final int DRAWS = 500;

    private PaperErrors() {}

    /**
     * Eq. 1. Its factor is 9.59e-22 for t/h, which the paper misprints as 9.587e-25.
     *
     * @param area the sum of ΔV·Δx·cos α, in molecules/cm² times metres
     */
    static double fluxKgPerHour(double windSpeedMPerS, double area) {
        return 1e4 * Gas.METHANE_KG_PER_MOL / AVOGADRO_PER_MOL * 3600 * windSpeedMPerS * area;
    }

    /** Eq. 1 and 2 in the paper's wind, on the plume and flanks that were found. */
    static PaperTrack of(Pass pass, double area, ColumnSettings settings) {
        Section section = pass.section;
        TrackWind.Paper wind = section.wind.paper();
        double ownAngle = Math.toRadians(section.axes.angleDeg());
        double angle = ownAngle
                - Math.toRadians(wind.wind().fromDeg() - section.wind.wind().fromDeg());
        double perArea = fluxKgPerHour(wind.wind().speedMPerS(), Math.abs(Math.cos(angle) / Math.cos(ownAngle)));
        double flux = perArea * area;
        double turn = Math.toRadians(wind.directionScatterDeg());
        double turned = Math.max(
                Math.abs(Math.cos(angle + turn) - Math.cos(angle)), Math.abs(Math.cos(angle - turn) - Math.cos(angle)));
        int samples = pass.crossing.windows.stream()
                .mapToInt(window -> window.end() - window.first())
                .sum();
        return track(
                flux,
                Math.abs(flux)
                        * wind.speedScatterMPerS()
                        / Math.max(0.1, wind.wind().speedMPerS()),
                Math.abs(flux * turned / Math.cos(angle)),
                perArea * backgroundScatter(pass, new SplittableRandom(settings.seed() + section.id)),
                perArea * settings.accuracyMolecCm2() * pass.widthM(),
                perArea * section.noiseMolecCm2 * pass.widthM() / Math.sqrt(samples));
    }

    /** Eq. 2. All in kg/h. */
    static PaperTrack track(
            double flux, double speed, double direction, double background, double accuracy, double precision) {
        double error = Math.sqrt(StatUtils.sumSq(new double[] {speed, direction, background, accuracy, precision}));
        return new PaperTrack(flux, error, speed, direction, background, accuracy, precision);
    }

    /** Eq. 3 to 5. */
    static PaperMean mean(List<PaperTrack> tracks) {
        double[] fluxes = tracks.stream().mapToDouble(PaperTrack::fluxKgPerHour).toArray();
        double[] errors =
                tracks.stream().mapToDouble(PaperTrack::errorKgPerHour).toArray();
        double ofTracks = Math.sqrt(StatUtils.sumSq(errors)) / tracks.size();
        double ofAtmosphere = Math.sqrt(StatUtils.variance(fluxes) / tracks.size());
        return new PaperMean(StatUtils.mean(fluxes), Math.hypot(ofTracks, ofAtmosphere), ofTracks, ofAtmosphere);
    }

    /** Of the area under backgrounds that are each drawn through two thirds of both flanks. */
    private static double backgroundScatter(Pass pass, SplittableRandom random) {
        Section section = pass.section;
        double[] areas = new double[DRAWS];
        for (Crossing.Window window : pass.crossing.windows) {
            int[] left = IntStream.range(window.flankFirst(), window.first()).toArray();
            int[] right = IntStream.range(window.end(), window.flankEnd()).toArray();
            double[] weights = new double[section.size()];
            for (int draw = 0; draw < DRAWS; draw++) {
                Arrays.fill(weights, 0);
                keepTwoThirds(left, window.weights(), weights, random);
                keepTwoThirds(right, window.weights(), weights, random);
                Baseline.Line background = new Baseline(section.acrossM, weights).through(pass.crossing.clean);
                for (int i = window.first(); i < window.end(); i++) {
                    areas[draw] += background.at(section.acrossM[i]) * section.widthM[i] * pass.crossing.share[i];
                }
            }
        }
        return Math.sqrt(StatUtils.variance(areas));
    }

    private static void keepTwoThirds(int[] flank, double[] all, double[] kept, SplittableRandom random) {
        for (int taken = 0; taken < Math.round(2.0 * flank.length / 3); taken++) {
            int pick = random.nextInt(taken, flank.length);
            int sample = flank[pick];
            flank[pick] = flank[taken];
            flank[taken] = sample;
            kept[sample] = all[sample];
        }
    }
}

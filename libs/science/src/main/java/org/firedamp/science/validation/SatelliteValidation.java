package org.firedamp.science.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.satellite.AnomalyDiagnostics;
import org.firedamp.science.satellite.AnomalyResult;
import org.firedamp.science.satellite.AnomalySettings;
import org.firedamp.science.satellite.Archive;
import org.firedamp.science.satellite.GriddedPrior;
import org.firedamp.science.satellite.WindAssignedAnomaly;
import org.firedamp.science.simulation.SatelliteScenario;
import org.firedamp.science.simulation.SatelliteSimulator;
import org.firedamp.science.simulation.SimulatedOverpasses;

/** The wind-assigned anomaly, which assumes cones, on simulated basins with Gaussian plumes. */
public final class SatelliteValidation {
    /** The seeds below were used for tuning. */
    private static final long FIRST_SEED = 20_000;

    private SatelliteValidation() {}

    public static List<Study> studies() {
        return List.of(
                study("basins, prior right", true, 0, seed -> scored(scenario(seed, 1), seed)),
                study(
                        "basins, prior wrong by a factor of two",
                        false,
                        1000,
                        seed -> scored(scenario(seed, seed % 2 == 0 ? 2 : 0.5), seed)),
                study("basins, no emission (shares of the prior)", false, 2000, SatelliteValidation::silent),
                study("basins, prior right: paper's error", false, 0, SatelliteValidation::paper),
                study("basins, prior on a 0.1° grid", false, 0, seed -> gridded(seed, 0.1)),
                study("basins, prior on a 0.5° grid", false, 0, seed -> gridded(seed, 0.5)));
    }

    private static Study study(String scenes, boolean headline, long seedOffset, LongFunction<Score.Trial> trial) {
        return new Study("wind-assigned-anomaly", scenes, headline, FIRST_SEED + seedOffset, trial);
    }

    /** A basin anywhere on Earth whose shafts emit this multiple of their prior. */
    static SatelliteScenario scenario(long seed, double truthOverPrior) {
        SplittableRandom random = new SplittableRandom(~seed);
        double kgPerHour = random.nextDouble(30_000, 90_000);
        return new SatelliteScenario(
                new Position(random.nextDouble(-40, 60), random.nextDouble(-180, 180)),
                random.nextInt(20, 60),
                truthOverPrior == 0 ? 0 : kgPerHour,
                truthOverPrior == 0 ? kgPerHour : kgPerHour / truthOverPrior,
                random.nextInt(150, 300),
                random.nextInt(50, 90),
                random.nextDouble(5, 12),
                random.nextDouble(3.5, 6),
                random.nextDouble(360),
                random.nextDouble(0.12, 0.4),
                0.07);
    }

    static AnomalyResult run(SatelliteScenario scenario, long seed) {
        SimulatedOverpasses seen = SatelliteSimulator.observe(scenario, seed);
        return WindAssignedAnomaly.estimate(
                seen.shafts(),
                List.of(),
                seen.priorKgPerHour(),
                Archive.of(seen.soundings(), seen.winds()),
                AnomalySettings.DEFAULTS,
                Progress.NONE);
    }

    /** The truth is still shafts, and the method sees only the sums of their prior rates in cells. */
    private static Score.Trial gridded(long seed, double cellDeg) {
        SatelliteScenario scenario = scenario(seed, 1);
        SimulatedOverpasses seen = SatelliteSimulator.observe(scenario, seed);
        Map<Position, Double> byCorner = new LinkedHashMap<>();
        for (Source shaft : seen.shafts()) {
            Position corner = new Position(
                    cellDeg * Math.floor(shaft.position().lat() / cellDeg),
                    cellDeg * Math.floor(shaft.position().lon() / cellDeg));
            byCorner.merge(corner, seen.priorKgPerHour().getOrDefault(shaft.id(), 0.0), Double::sum);
        }
        List<GriddedPrior.Patch> cells = new ArrayList<>();
        byCorner.forEach((corner, kgPerHour) -> cells.add(new GriddedPrior.Patch(
                corner.lon(), corner.lat(), corner.lon() + cellDeg, corner.lat() + cellDeg, kgPerHour)));
        AnomalyResult result = WindAssignedAnomaly.estimate(
                new GriddedPrior(cells, List.of()),
                Archive.of(seen.soundings(), seen.winds()),
                AnomalySettings.DEFAULTS,
                Progress.NONE);
        return shifted(scenario, result.total(), 0);
    }

    private static Score.Trial scored(SatelliteScenario scenario, long seed) {
        return shifted(scenario, run(scenario, seed).total(), 0);
    }

    /**
     * A score divides by the truth, so the prior is added to truth and estimate alike. Coverage is then the share of
     * intervals that include zero.
     */
    private static Score.Trial silent(long seed) {
        SatelliteScenario scenario = scenario(seed, 0);
        return shifted(scenario, run(scenario, seed).total(), scenario.priorKgPerHour());
    }

    private static Score.Trial shifted(SatelliteScenario scenario, RateEstimate total, double byKgPerHour) {
        return new Score.Trial(
                scenario.rateKgPerHour() + byKgPerHour,
                total.rateKgPerHour() + byKgPerHour,
                total.lower95KgPerHour() + byKgPerHour,
                total.upper95KgPerHour() + byKgPerHour);
    }

    private static Score.Trial paper(long seed) {
        SatelliteScenario scenario = scenario(seed, 1);
        AnomalyDiagnostics.PaperFit fit = run(scenario, seed).diagnostics().paper();
        double reach = 1.96 * fit.sigmaKgPerHour();
        return new Score.Trial(
                scenario.rateKgPerHour(),
                fit.rateKgPerHour(),
                fit.rateKgPerHour() - reach,
                fit.rateKgPerHour() + reach);
    }
}

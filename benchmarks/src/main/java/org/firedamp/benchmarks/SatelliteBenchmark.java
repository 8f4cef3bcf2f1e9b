package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.satellite.AnomalyDiagnostics;
import org.firedamp.science.satellite.AnomalySettings;
import org.firedamp.science.satellite.Archive;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.science.satellite.WindAssignedAnomaly;
import org.firedamp.science.simulation.SatelliteScenario;
import org.firedamp.science.simulation.SatelliteSimulator;
import org.firedamp.science.simulation.SimulatedOverpasses;
import org.firedamp.science.wind.WindSeries;

/** The whole wind-assigned anomaly, from soundings in memory to the sensitivity runs, beside the same in NumPy. */
final class SatelliteBenchmark {
    private static final int DAYS = 250;
    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 3;
    private static final int OURS_PER_ROUND = 5;

    /** The two sides' maps differ by metres, which moves a few cells across the edge of a cone. */
    private static final double TOLERANCE = 1e-3;

    private SatelliteBenchmark() {}

    static void run(Workshop workshop) throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "A simulated basin of 40 shafts on %d days%n", DAYS);
        List<SimulatedOverpasses> basins = List.of(basin(10_000), basin(100_000), basin(1_000_000));
        Timings first = new Timings("Firedamp, first run after start, smallest");
        first.time(1, () -> estimate(basins.get(0)));
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            basins.forEach(SatelliteBenchmark::estimate);
        }
        first.print();

        double lastSecondsEach = Double.NaN;
        for (SimulatedOverpasses basin : basins) {
            double secondsEach = compare(workshop, basin) / basin.soundings().timeS().length;
            if (!Double.isNaN(lastSecondsEach)) {
                Timings.printAtMost("time per sounding / that at a tenth the size", secondsEach / lastSecondsEach, 1.1);
            }
            lastSecondsEach = secondsEach;
        }
    }

    /** Gives our seconds. */
    private static double compare(Workshop workshop, SimulatedOverpasses basin)
            throws IOException, InterruptedException {
        Soundings seen = basin.soundings();
        WindSeries winds = basin.winds();
        Path soundingsFile = write(
                workshop.file("soundings"), seen.timeS(), seen.lat(), seen.lon(), seen.xch4Ppb(), seen.pressureHpa());
        Path windsFile = write(workshop.file("winds"), winds.heightM(), winds.windSpeedMPerS(), winds.windFromDeg());
        Path sourcesFile = write(
                workshop.file("sources"),
                column(basin, shaft -> shaft.position().lat()),
                column(basin, shaft -> shaft.position().lon()),
                column(
                        basin,
                        shaft -> Objects.requireNonNull(basin.priorKgPerHour().get(shaft.id()))));

        Timings ours = new Timings("Firedamp");
        Timings summed = new Timings("NumPy, cones summed as in the paper");
        Timings tabled = new Timings("NumPy, with our table of cones");
        double[] said = {};
        for (int round = 0; round < ROUNDS; round++) {
            ours.time(OURS_PER_ROUND, () -> estimate(basin));
            said = Workshop.numbers(workshop.python("anomaly_with_numpy.py", soundingsFile, windsFile, sourcesFile));
            summed.add(said[0]);
            tabled.add(said[1]);
        }

        System.out.printf(Locale.ROOT, "%n%d soundings%n", seen.timeS().length);
        requireAgreement(estimate(basin), said);
        List.of(ours, summed, tabled).forEach(Timings::print);
        Timings.printAtLeast("NumPy, summed / Firedamp", summed.medianS() / ours.medianS(), 10);
        Timings.printAtLeast("NumPy, tabled / Firedamp", tabled.medianS() / ours.medianS(), 10);
        return ours.medianS();
    }

    private static void requireAgreement(AnomalyDiagnostics ours, double[] said) {
        AnomalyDiagnostics.Fit fit = ours.fit();
        Agreement.require("rate, kg/h", fit.rateKgPerHour(), said[2], TOLERANCE * fit.rateKgPerHour());
        Agreement.require(
                "the fit's error, kg/h", fit.sigmaKgPerHour(), said[3], 10 * TOLERANCE * fit.sigmaKgPerHour());
        List<AnomalyDiagnostics.Sensitivity> runs = ours.sensitivities();
        int worst = 0;
        for (int i = 1; i < runs.size(); i++) {
            if (!(Math.abs(runs.get(i).rateKgPerHour() - said[4 + i])
                    <= Math.abs(runs.get(worst).rateKgPerHour() - said[4 + worst]))) {
                worst = i;
            }
        }
        Agreement.require(
                "the sensitivity that differs most, kg/h",
                runs.get(worst).rateKgPerHour(),
                said[4 + worst],
                TOLERANCE * fit.rateKgPerHour());
    }

    private static SimulatedOverpasses basin(int soundings) {
        return SatelliteSimulator.observe(
                SatelliteScenario.basin(new Position(50, 15), 50_000, 60_000).sampled(DAYS, soundings / DAYS), 1);
    }

    private static AnomalyDiagnostics estimate(SimulatedOverpasses basin) {
        return WindAssignedAnomaly.estimate(
                        basin.shafts(),
                        List.of(),
                        basin.priorKgPerHour(),
                        Archive.of(basin.soundings(), basin.winds()),
                        AnomalySettings.DEFAULTS,
                        Progress.NONE)
                .diagnostics();
    }

    private static double[] column(SimulatedOverpasses basin, ToDoubleFunction<Source> value) {
        return basin.shafts().stream().mapToDouble(value).toArray();
    }

    /** One column after the other as big-endian doubles, since a million rows of text would take most of the time. */
    private static Path write(Path file, double[]... columns) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * columns.length * columns[0].length);
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        for (double[] column : columns) {
            numbers.put(column);
        }
        return Files.write(file, bytes.array());
    }
}

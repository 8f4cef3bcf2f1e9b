package org.firedamp.science.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.column.ColumnCrossSection;
import org.firedamp.science.column.ColumnDiagnostics;
import org.firedamp.science.column.ColumnResult;
import org.firedamp.science.column.ColumnSettings;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.simulation.ColumnScenario;
import org.firedamp.science.simulation.ColumnSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.SimulatedColumns;

/** Scores the cross-sectional flux method on simulated column tracks. */
public final class ColumnValidation {
    private static final String METHOD = "column-cross-section";
    private static final long FIRST_UNTUNED_SEED = 100_000;

    private ColumnValidation() {}

    public static List<Study> studies() {
        return Stream.concat(
                        Arrays.stream(ColumnFamily.values()).map(ColumnValidation::study),
                        Stream.of(new Study(
                                METHOD,
                                "turbulent, by the paper's wind and errors",
                                false,
                                FIRST_UNTUNED_SEED,
                                ColumnValidation::paperTrial)))
                .toList();
    }

    static Study study(ColumnFamily family) {
        return new Study(METHOD, family.label, family == ColumnFamily.TURBULENT, FIRST_UNTUNED_SEED, seed -> {
            ColumnFamily.Scene scene = family.draw(seed);
            RateEstimate total = estimate(scene, seed).estimates().get(0);
            return new Score.Trial(
                    truth(scene), total.rateKgPerHour(), total.lower95KgPerHour(), total.upper95KgPerHour());
        });
    }

    private static Score.Trial paperTrial(long seed) {
        ColumnFamily.Scene scene = ColumnFamily.TURBULENT.draw(seed);
        ColumnDiagnostics.PaperMean paper = estimate(scene, seed).diagnostics().paperErrors();
        double reach = 1.96 * paper.errorKgPerHour();
        return new Score.Trial(
                truth(scene), paper.rateKgPerHour(), paper.rateKgPerHour() - reach, paper.rateKgPerHour() + reach);
    }

    static double truth(ColumnFamily.Scene scene) {
        return scene.scenario().emitters().stream()
                .limit(scene.targets())
                .mapToDouble(Emitter::rateKgPerHour)
                .sum();
    }

    static ColumnResult estimate(ColumnFamily.Scene scene, long seed) {
        ColumnScenario scenario = scene.scenario();
        SimulatedColumns flight = ColumnSimulator.fly(scenario, seed);
        List<Source> sources = IntStream.range(0, scene.registered())
                .mapToObj(i -> new Source(
                        "simulated-shaft-" + i,
                        scenario.position(
                                scenario.emitters().get(i).downwindM(),
                                scenario.emitters().get(i).leftM())))
                .toList();
        return ColumnCrossSection.estimate(
                sources.subList(0, scene.targets()),
                sources.subList(scene.targets(), sources.size()),
                List.of(flight.track()),
                List.of(flight.lidars()),
                ColumnSettings.DEFAULTS,
                Progress.NONE);
    }
}

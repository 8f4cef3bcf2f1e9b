package org.firedamp.science.validation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.curtain.CurtainMassBalance;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;

/** The curtain method on simulated flights, and the paper's recipe on the same ones. */
public final class CurtainValidation {
    /** The seeds below were used for tuning. */
    private static final long FIRST_SEED = 20_000;

    private CurtainValidation() {}

    public static List<Study> studies() {
        return Stream.of(FlightFamily.values())
                .flatMap(family -> Stream.concat(Stream.of(study(family)), paperStudy(family).stream()))
                .toList();
    }

    static Study study(FlightFamily family) {
        return new Study(
                "curtain-mass-balance",
                nameOf(family),
                family == FlightFamily.TURBULENT,
                FIRST_SEED,
                seed -> trial(family, seed));
    }

    /** The recipe knows no neighbours and no car. It has no 95 % interval, so its coverage means nothing. */
    static Optional<Study> paperStudy(FlightFamily family) {
        Scenario example = family.scenario(FIRST_SEED);
        if (example.emitters().size() > 1 || example.plan().car()) {
            return Optional.empty();
        }
        return Optional.of(new Study(
                "curtain-mass-balance", nameOf(family) + ": paper's recipe", false, FIRST_SEED, seed -> {
                    Scenario scenario = family.scenario(seed);
                    double rate = PaperRecipe.kgPerHour(scenario, FlightSimulator.fly(scenario, seed));
                    return new Score.Trial(scenario.emitters().get(0).rateKgPerHour(), rate, rate, rate);
                }));
    }

    private static String nameOf(FlightFamily family) {
        return family.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Score.Trial trial(FlightFamily family, long seed) {
        Scenario scenario = family.scenario(seed);
        List<Emitter> emitters = scenario.emitters();
        List<Source> sources = IntStream.range(0, family == FlightFamily.UNREGISTERED_NEIGHBOUR ? 1 : emitters.size())
                .mapToObj(i -> new Source(
                        "simulated-" + i,
                        scenario.position(
                                emitters.get(i).downwindM(), emitters.get(i).leftM())))
                .toList();
        RateEstimate estimate = CurtainMassBalance.estimate(
                        sources.subList(0, 1),
                        sources.subList(1, sources.size()),
                        FlightSimulator.fly(scenario, seed).tracks(),
                        List.of(),
                        CurtainSettings.builder()
                                .inletDelayS(scenario.instruments().inletDelayS())
                                .build(),
                        Progress.NONE)
                .estimates()
                .get(0);
        return new Score.Trial(
                emitters.get(0).rateKgPerHour(),
                estimate.rateKgPerHour(),
                estimate.lower95KgPerHour(),
                estimate.upper95KgPerHour());
    }
}

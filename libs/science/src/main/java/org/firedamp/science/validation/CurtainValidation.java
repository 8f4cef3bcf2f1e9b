package org.firedamp.science.validation;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.curtain.CurtainMassBalance;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.jspecify.annotations.Nullable;

/**
 * The curtain method's score on simulated flights of one family.
 *
 * @param refused flights on which the method gave no number
 * @param paper the paper's recipe on the true legs of the same flights; absent where they have neighbours or a car
 */
public record CurtainValidation(
        FlightFamily family,
        Score score,
        int refused,
        @Nullable Baseline paper) {
    /** Relative errors of a method that has no 95 % interval. */
    public record Baseline(double bias, double rms) {}

    private record Outcome(Score.@Nullable Trial trial, OptionalDouble paperError) {}

    /** Flies the seeds from the first on, in parallel. The result does not depend on the number of threads. */
    public static CurtainValidation run(FlightFamily family, long firstSeed, int flights) {
        List<Outcome> outcomes = LongStream.range(firstSeed, firstSeed + flights)
                .parallel()
                .mapToObj(seed -> fly(family, seed))
                .toList();
        List<Score.Trial> trials = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.trial()))
                .toList();
        double[] errors = outcomes.stream()
                .flatMapToDouble(outcome -> outcome.paperError().stream())
                .toArray();
        return new CurtainValidation(
                family,
                Score.of(trials),
                flights - trials.size(),
                errors.length == 0
                        ? null
                        : new Baseline(StatUtils.mean(errors), Math.sqrt(StatUtils.sumSq(errors) / errors.length)));
    }

    private static Outcome fly(FlightFamily family, long seed) {
        Scenario scenario = family.scenario(seed);
        SimulatedFlight flight = FlightSimulator.fly(scenario, seed);
        List<Emitter> emitters = scenario.emitters();
        double truth = emitters.get(0).rateKgPerHour();
        OptionalDouble paperError = emitters.size() == 1 && flight.car() == null
                ? OptionalDouble.of(PaperRecipe.kgPerHour(scenario, flight) / truth - 1)
                : OptionalDouble.empty();
        List<Source> sources = IntStream.range(0, family == FlightFamily.UNREGISTERED_NEIGHBOUR ? 1 : emitters.size())
                .mapToObj(i -> new Source(
                        "simulated-" + i,
                        scenario.position(
                                emitters.get(i).downwindM(), emitters.get(i).leftM())))
                .toList();
        try {
            RateEstimate estimate = CurtainMassBalance.estimate(
                            sources.subList(0, 1),
                            sources.subList(1, sources.size()),
                            flight.tracks(),
                            List.of(),
                            CurtainSettings.builder()
                                    .inletDelayS(scenario.instruments().inletDelayS())
                                    .build(),
                            Progress.NONE)
                    .estimates()
                    .get(0);
            return new Outcome(
                    new Score.Trial(
                            truth, estimate.rateKgPerHour(), estimate.lower95KgPerHour(), estimate.upper95KgPerHour()),
                    paperError);
        } catch (MethodFailure refusal) {
            return new Outcome(null, paperError);
        }
    }

    /** One line for a terminal. */
    public String summary() {
        return String.format(
                        Locale.ROOT,
                        "%-22s %4d flights, %d refused: bias %+5.1f %%, rms %4.1f %%, coverage %5.1f %%, width %3.0f %%",
                        family,
                        score.flights() + refused,
                        refused,
                        100 * score.bias(),
                        100 * score.rms(),
                        100 * score.coverage(),
                        100 * score.meanWidth())
                + (paper == null
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "; paper's recipe: bias %+5.1f %%, rms %4.1f %%",
                                100 * paper.bias(),
                                100 * paper.rms()));
    }
}

package org.firedamp.science.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Pass;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/** A simulated release of 21 kg/h from 7 m, crossed 300 to 400 m downwind. It is steady, so any error is the method's. */
final class Releases {
    static final double RATE = 21;
    static final Emitter OUTLET = new Emitter(0, 0, 7, RATE);
    static final Scenario STEADY = Scenario.helicopter(
                    new Position(45, 10), Instant.parse("2024-06-14T11:00:00Z"), RATE)
            .with(OUTLET)
            .with(Turbulence.STEADY)
            .with(new Instruments(2, 0, 0.6, 0.001, 0))
            .with(plan(25, 1400, 350));
    static final Source SOURCE = at("outlet", OUTLET);
    static final List<Pass> CLIMBING = IntStream.range(0, 14)
            .mapToObj(i -> new Pass(
                    300 + 100 * (i * 5 % 14) / 13.0,
                    i % 2 == 0 ? List.of(2.0 + 4 * i, 10.0 + 9 * i) : List.of(10.0 + 9 * i, 2.0 + 4 * i)))
            .toList();
    static final SimulatedFlight FLIGHT = FlightSimulator.cross(STEADY, CLIMBING, 1);
    static final WindSeries MAST = FlightSimulator.mast(STEADY, 10, 1);
    static final CrossingSurvey SURVEY = survey(CurtainSettings.builder(), FLIGHT.aircraft());

    private Releases() {}

    static FlightPlan plan(double speedMPerS, double legM, double roadM) {
        return new FlightPlan(
                speedMPerS, legM, 0, List.of(new FlightPlan.Stack(roadM, List.of())), false, List.of(), true);
    }

    static Source at(String id, Emitter emitter) {
        return new Source(id, STEADY.position(emitter.downwindM(), emitter.leftM()));
    }

    static Pass level(double distanceM, double heightM) {
        return new Pass(distanceM, List.of(heightM, heightM));
    }

    static CrossingSurvey survey(CurtainSettings.Builder settings, InSituTrack... tracks) {
        return CrossingSurvey.of(
                List.of(SOURCE), List.of(), List.of(tracks), List.of(), settings.build(), Progress.NONE);
    }

    static CrossingSurvey flown(Scenario scenario, List<Pass> passes, List<Source> targets, List<Source> neighbours) {
        return CrossingSurvey.of(
                targets,
                neighbours,
                List.of(FlightSimulator.cross(scenario, passes, 1).aircraft()),
                List.of(),
                CurtainSettings.builder().build(),
                Progress.NONE);
    }

    static CrossingSurvey flown(Scenario scenario, List<Pass> passes) {
        return flown(scenario, passes, List.of(SOURCE), List.of());
    }

    static CrossingSurvey driven(InSituTrack car, WindSeries mast) {
        return CrossingSurvey.of(
                List.of(SOURCE),
                List.of(),
                List.of(car),
                List.of(mast),
                CurtainSettings.builder().build(),
                Progress.NONE);
    }

    static CrossingResult binned(CrossingSurvey survey) {
        return BinnedMassBalance.estimate(survey, PlumeSettings.UNKNOWN, BinnedSettings.DEFAULTS, Progress.NONE);
    }

    static CrossingResult single(CrossingSurvey survey) {
        return single(survey, PlumeSettings.UNKNOWN);
    }

    static CrossingResult single(CrossingSurvey survey, PlumeSettings plume) {
        return SingleTransect.estimate(survey, plume, SingleTransectSettings.DEFAULTS, Progress.NONE);
    }

    static List<CrossingResult> both(CrossingSurvey survey) {
        return List.of(binned(survey), single(survey));
    }

    static List<String> flags(CrossingResult result) {
        return result.estimate().flags().stream().map(Flag::code).toList();
    }

    /** The interval's upper end over its lower. */
    static double span(CrossingResult result) {
        return result.estimate().upper95KgPerHour() / result.estimate().lower95KgPerHour();
    }

    static void assertHolds(CrossingResult result, double kgPerHour) {
        assertThat(kgPerHour)
                .isBetween(
                        result.estimate().lower95KgPerHour(), result.estimate().upper95KgPerHour());
    }

    static void assertRate(CrossingResult result, double kgPerHour, double percent) {
        assertThat(result.estimate().rateKgPerHour()).isCloseTo(kgPerHour, withinPercentage(percent));
        assertHolds(result, kgPerHour);
    }
}

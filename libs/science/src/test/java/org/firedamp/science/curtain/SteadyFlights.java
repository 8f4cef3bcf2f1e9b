package org.firedamp.science.curtain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.track.InSituTrack;

/** Simulated flights through steady plumes, where any error is the method's, and ways to spoil their tracks. */
final class SteadyFlights {
    static final double RATE = 1000;
    static final Emitter SHAFT = new Emitter(0, 0, 25, RATE);
    static final Scenario STEADY = Scenario.helicopter(
                    new Position(-23, 148), Instant.parse("2024-06-14T08:00:00Z"), RATE)
            .with(Turbulence.STEADY)
            .with(new Instruments(1, 5, 0.6, 0.001, 0));
    static final SimulatedFlight FLIGHT = FlightSimulator.fly(STEADY, 1);
    static final InSituTrack TRACK = FLIGHT.aircraft();
    static final Source TARGET = new Source("shaft", STEADY.origin());

    enum Column {
        TIME,
        LAT,
        LON,
        HEIGHT,
        CH4,
        SPEED,
        FROM,
        TEMPERATURE,
        PRESSURE,
        H2O,
        BOUNDARY_LAYER;

        int index() {
            return List.of(values()).indexOf(this);
        }
    }

    private SteadyFlights() {}

    static CurtainSettings.Builder settings() {
        return CurtainSettings.builder().inletDelayS(5);
    }

    static CurtainResult run(CurtainSettings.Builder settings, InSituTrack... tracks) {
        return CurtainMassBalance.estimate(
                List.of(TARGET), List.of(), List.of(tracks), List.of(), settings.build(), Progress.NONE);
    }

    static CurtainResult run(
            Scenario scenario, CurtainSettings.Builder settings, List<Source> targets, List<Source> neighbours) {
        return CurtainMassBalance.estimate(
                targets,
                neighbours,
                FlightSimulator.fly(scenario, 1).tracks(),
                List.of(),
                settings.build(),
                Progress.NONE);
    }

    static CurtainResult run(Scenario scenario) {
        return run(scenario, settings(), List.of(new Source("shaft", scenario.origin())), List.of());
    }

    static Source at(String id, Emitter emitter) {
        return new Source(id, STEADY.position(emitter.downwindM(), emitter.leftM()));
    }

    static FlightPlan plan(FlightPlan.Stack... curtains) {
        return new FlightPlan(40, 5000, 0, List.of(curtains), true, List.of(), false);
    }

    static RateEstimate first(CurtainResult result) {
        return result.estimates().get(0);
    }

    static List<String> flags(CurtainResult result) {
        return first(result).flags().stream().map(Flag::code).toList();
    }

    static Flag flag(CurtainResult result, String code) {
        assertThat(flags(result)).contains(code);
        return first(result).flags().get(flags(result).indexOf(code));
    }

    static void assertRate(CurtainResult result, double kgPerHour, double percent) {
        assertThat(first(result).rateKgPerHour()).isCloseTo(kgPerHour, withinPercentage(percent));
        assertHolds(result, kgPerHour);
    }

    static void assertHolds(CurtainResult result, double kgPerHour) {
        assertThat(kgPerHour)
                .isBetween(first(result).lower95KgPerHour(), first(result).upper95KgPerHour());
    }

    static InSituTrack with(InSituTrack track, Column column, IntToDoubleFunction valueOfRow) {
        double[][] columns = columns(track);
        columns[column.index()] =
                IntStream.range(0, track.timeS().length).mapToDouble(valueOfRow).toArray();
        return track(track.id(), columns);
    }

    static InSituTrack without(InSituTrack track, Column... absent) {
        double[][] columns = columns(track);
        for (Column column : absent) {
            columns[column.index()] = new double[0];
        }
        return track(track.id(), columns);
    }

    static InSituTrack rows(String id, InSituTrack track, IntStream chosen) {
        int[] rows = chosen.toArray();
        return track(
                id,
                Arrays.stream(columns(track))
                        .map(column -> Arrays.stream(rows)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toArray(double[][]::new));
    }

    static double[][] columns(InSituTrack track) {
        return new double[][] {
            track.timeS(),
            track.lat(),
            track.lon(),
            track.heightM(),
            track.ch4Ppm(),
            track.windSpeedMPerS(),
            track.windFromDeg(),
            track.temperatureK(),
            track.pressureHpa(),
            track.h2oPpm(),
            track.boundaryLayerM()
        };
    }

    private static InSituTrack track(String id, double[][] c) {
        return new InSituTrack(id, c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10]);
    }
}

package org.firedamp.flux.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.flux.method.PreparedJob;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Pass;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.service.problem.Problem;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CrossingMethodsTest {
    static final Scenario RELEASE = Scenario.helicopter(new Position(45, 10), Instant.parse("2024-06-14T11:00:00Z"), 21)
            .with(new Emitter(0, 0, 7, 21))
            .with(Turbulence.STEADY)
            .with(new FlightPlan(25, 900, 0, List.of(new FlightPlan.Stack(350, List.of())), false, List.of(), true));
    static final SimulatedFlight FLIGHT = FlightSimulator.cross(
            RELEASE,
            IntStream.range(0, 12)
                    .mapToObj(i -> new Pass(350, List.of(3.0 + 7 * i, 10.0 + 7 * i)))
                    .toList(),
            1);

    static PreparedJob job(InSituTrack track) {
        return new PreparedJob(new Source("simulated-release", RELEASE.origin()))
                .with(
                        "in-situ",
                        Observations.at(Arrays.stream(track.timeS())
                                        .mapToLong(s -> Math.round(1000 * s))
                                        .toArray())
                                .numbers(Column.LAT, track.lat())
                                .numbers(Column.LON, track.lon())
                                .numbers(Column.HEIGHT_M, track.heightM())
                                .numbers(Column.CH4_PPM, track.ch4Ppm())
                                .numbers(Column.WIND_SPEED_M_S, track.windSpeedMPerS())
                                .numbers(Column.WIND_FROM_DEG, track.windFromDeg())
                                .build());
    }

    @Test
    void theBinnedMethodGivesTheRateAndItsCells() {
        JsonNode outcome =
                job(FLIGHT.aircraft()).run(new BinnedMassBalanceMethod(), "{\"inletDelayS\": 5, \"cellHeightM\": 8}");

        assertThat(outcome.at("/estimates/0/rateKgPerHour").asDouble()).isCloseTo(21, withinPercentage(10));
        assertThat(outcome.at("/diagnostics/0/planes/0/grid/cellHeightM").asDouble())
                .isEqualTo(8);
        assertThat(outcome.at("/found/1").asString()).startsWith("12 crossings");
    }

    @Test
    void aCarAloneGivesASingleTransect() {
        JsonNode outcome = job(FLIGHT.car())
                .run(
                        new SingleTransectMethod(),
                        "{\"inletDelayS\": 5, \"windSpeedMPerS\": 4, \"windFromDeg\": 225, \"stabilityClass\": \"C\", \"releaseHeightM\": 7}");

        assertThat(21.0)
                .isBetween(
                        outcome.at("/estimates/0/lower95KgPerHour").asDouble(),
                        outcome.at("/estimates/0/upper95KgPerHour").asDouble());
        assertThat(outcome.at("/diagnostics/0/planes/0/vertical/stabilityClass").asString())
                .isEqualTo("C");
    }

    @Test
    void anUnknownClassOrShapeIsRefusedByName() {
        for (String name : List.of("stabilityClass", "verticalShape")) {
            assertThatThrownBy(() -> job(FLIGHT.car()).run(new SingleTransectMethod(), "{\"" + name + "\": \"G\"}"))
                    .isInstanceOfSatisfying(
                            Problem.class,
                            problem ->
                                    assertThat(problem.body(null).parameter()).isEqualTo("parameters." + name));
        }
    }
}

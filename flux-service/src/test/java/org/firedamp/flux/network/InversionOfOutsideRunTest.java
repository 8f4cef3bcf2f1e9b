package org.firedamp.flux.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.flux.transport.SimulatedRun.A;
import static org.firedamp.flux.transport.SimulatedRun.B;

import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.firedamp.flux.method.PreparedJob;
import org.firedamp.flux.transport.SimulatedRun;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.geodesy.Position;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From a file in FLEXPART's layout to rates, for simulated shafts that emit 7000 and 11,000 kg/h. */
class InversionOfOutsideRunTest {

    private static Observations station(String name, Position place, long seed) {
        Random noise = new Random(seed);
        long[] sinceStartS =
                LongStream.range(2 * 60, 11 * 60).map(minute -> 60 * minute).toArray();
        int size = sinceStartS.length;
        return Observations.at(Arrays.stream(sinceStartS)
                        .map(s -> 1000 * (SimulatedRun.START_S + s))
                        .toArray())
                .texts(Column.STATION, Collections.nCopies(size, name).toArray(String[]::new))
                .numbers(Column.LAT, constant(size, place.lat()))
                .numbers(Column.LON, constant(size, place.lon()))
                .numbers(Column.PRESSURE_HPA, constant(size, 950))
                .numbers(
                        Column.XCH4_PPB,
                        Arrays.stream(sinceStartS)
                                .mapToDouble(s -> 1850
                                        + 0.6 * noise.nextGaussian()
                                        + 7000 * SimulatedRun.ppbPerKgPerHour(A, place, (double) s)
                                        + 11_000 * SimulatedRun.ppbPerKgPerHour(B, place, (double) s))
                                .toArray())
                .build();
    }

    private static double[] constant(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private static JsonNode invert(Position upwind) throws URISyntaxException {
        return new PreparedJob(A, B)
                .with("column-station", station("east", SimulatedRun.DOWNWIND, 1))
                .with("column-station", station("west", upwind, 2))
                .with("transport", SimulatedRun.rows())
                .run(new NetworkMethod(), "{}");
    }

    @Test
    void theKnownRatesComeBackWithoutAnyWind() throws URISyntaxException {
        JsonNode outcome = invert(SimulatedRun.UPWIND);

        assertThat(outcome.at("/estimates/0/rateKgPerHour").asDouble()).isCloseTo(18_000, withinPercentage(3));
        assertThat(outcome.at("/estimates/1/rateKgPerHour").asDouble()).isCloseTo(7000, withinPercentage(10));
        assertThat(outcome.at("/estimates/2/rateKgPerHour").asDouble()).isCloseTo(11_000, withinPercentage(10));
        assertThat(outcome.get("found").toString()).contains("1 matched a source by name", "began too late");
    }

    @Test
    void aFailureNamesTheStationThatTheRunLacks() {
        assertThatThrownBy(() -> invert(new Position(46, 26)))
                .hasMessageContainingAll("At the station west", "outside the run's grid");
    }
}

package org.firedamp.flux.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.flux.transport.SimulatedRun.A;
import static org.firedamp.flux.transport.SimulatedRun.B;
import static org.firedamp.flux.transport.SimulatedRun.DOWNWIND;
import static org.firedamp.flux.transport.SimulatedRun.START_S;
import static org.firedamp.flux.transport.SimulatedRun.UPWIND;

import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.flux.method.PreparedJob;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OutsideTransportTest {
    private static final double NONE = Double.NaN;

    private static Observations run;

    @BeforeAll
    static void read() throws URISyntaxException {
        run = SimulatedRun.rows();
    }

    private static OutsideTransport transport(List<Source> sources, Observations... datasets) {
        PreparedJob job = new PreparedJob(sources.toArray(Source[]::new));
        Stream.of(datasets).forEach(rows -> job.with("transport", rows));
        return OutsideTransport.of(job).orElseThrow();
    }

    private static Receptor station(String name, Position place, double... hoursSinceStart) {
        return new Receptor(
                name,
                place,
                Arrays.stream(hoursSinceStart)
                        .map(hours -> START_S + 3600 * hours)
                        .toArray(),
                950);
    }

    private static double[][][] sensitivities(OutsideTransport transport, List<Source> sources, Receptor... stations) {
        return transport
                .sensitivities(sources, List.of(stations), Progress.NONE)
                .ppbPerKgPerHour();
    }

    /** Each row is hours since the start, station, source and sensitivity. */
    private static Observations table(String... rows) {
        List<String[]> cells = Stream.of(rows).map(row -> row.split(",", -1)).toList();
        return Observations.at(cells.stream()
                        .mapToLong(row -> 1000 * (START_S + 3600 * Long.parseLong(row[0])))
                        .toArray())
                .texts(Column.STATION, cells.stream().map(row -> row[1]).toArray(String[]::new))
                .texts(Column.SOURCE, cells.stream().map(row -> row[2]).toArray(String[]::new))
                .numbers(
                        Column.SENSITIVITY_PPB_PER_KG_H,
                        cells.stream()
                                .mapToDouble(row -> Double.parseDouble(row[3]))
                                .toArray())
                .build();
    }

    @Test
    void aGridGivesThePlumesBetweenItsCellsAndTimes() {
        List<Source> sources = List.of(B, A);
        double[] hours = {3.1, 4.6, 6, 7.4, 9.9};
        OutsideTransport transport = transport(sources, run);
        double[][] downwind = sensitivities(transport, sources, station("east", DOWNWIND, hours))[0];

        for (int time = 0; time < hours.length; time++) {
            for (int source = 0; source < 2; source++) {
                // The cells smooth a plume by up to 4 % of its peak.
                assertThat(downwind[time][source])
                        .isCloseTo(
                                SimulatedRun.ppbPerKgPerHour(sources.get(source), DOWNWIND, 3600 * hours[time]),
                                within(7e-5));
            }
        }
        assertThat(transport.found())
                .singleElement()
                .asString()
                .contains("1 matched a source by name and 1 by position");
    }

    @Test
    void whatTheRunDoesNotCoverIsNeverZero() {
        List<Source> sources = List.of(A);
        OutsideTransport transport = transport(sources, run);
        // The air takes 1.5 hours from the source to the eastern station.
        double[][][] values = sensitivities(
                transport,
                sources,
                station("east", DOWNWIND, -1, 1.3, 2.8, 11.9),
                station("west", UPWIND, 0.5),
                station("far", new Position(46, 27), 6));

        assertThat(Stream.of(values[0]).map(time -> Double.isNaN(time[0]))).containsExactly(true, true, false, true);
        assertThat(values[1][0]).containsExactly(0);
        assertThat(values[2][0]).containsExactly(NONE);
        assertThat(String.join(" ", transport.found()))
                .contains(
                        "east, 2 times have no transport and are left out: they lie outside",
                        "began too late",
                        "outside the run's grid",
                        "No registered source matches 'RELEASE 2'");
    }

    @Test
    void aSourceWithoutItsOwnReleaseIsRefused() {
        Source beside = new Source("beside-b", new Position(46.041, 26.45));
        Source misnamed = new Source("shaft-a", new Position(46.1, 26.3));

        assertThatThrownBy(() -> transport(List.of(A, B, beside), run))
                .hasMessageContainingAll("no release for beside-b,", "'RELEASE 2' (46.0400, 26.4500)");
        assertThatThrownBy(() -> transport(List.of(misnamed), run)).hasMessageContaining("no release for shaft-a");
    }

    @Test
    void aTableIsInterpolatedButNeverFilledIn() {
        List<Source> sources = List.of(A, B);
        OutsideTransport transport = transport(
                sources,
                table("1,East,Shaft A,0.25", "2,East,Shaft A,0.75", "3,East,Shaft A,1", "9,East,Shaft A,1"),
                table("1,East,shaft-b,0", "2,East,shaft-b,0", "3,East,other,1", "9,East,shaft-b,0"));

        double[][][] values = sensitivities(
                transport, sources, station("east", DOWNWIND, 1.5, 2.5, 6, 9), station("west", UPWIND, 1.5));

        assertThat(Stream.of(values[0]).flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(0.5, 0, NONE, NONE, NONE, NONE, 1, 0);
        assertThat(String.join(" ", transport.found())).contains("lacks a row for a source", "only the stations East");
    }

    @Test
    void sensitivitiesThatContradictEachOtherAreRefused() {
        List<Source> sources = List.of(A);

        assertThatThrownBy(() -> transport(sources, table("1,east,shaft-a,1", "1,east,shaft-a,2")))
                .hasMessageContaining("two sensitivities");
        assertThatThrownBy(() -> sensitivities(
                        transport(sources, run, table("6,east,shaft-a,1")), sources, station("east", DOWNWIND, 6)))
                .hasMessageContaining("they differ");
    }

    @Test
    void aTurnedGridInterpolatesAPlaneExactly() {
        double[] lat = IntStream.range(0, 12)
                .mapToDouble(cell -> 50 + 0.02 * Math.floorDiv(cell, 4) + 0.006 * (cell % 4))
                .toArray();
        double[] lon = IntStream.range(0, 12)
                .mapToDouble(cell -> 19 - 0.01 * Math.floorDiv(cell, 4) + 0.03 * (cell % 4))
                .toArray();
        Grid grid = new Grid(4, lat, lon);
        Grid.Stencil place = grid.at(new Position(50.037, 19.041)).orElseThrow();

        assertThat(place.of(cell -> lat[cell])).isCloseTo(50.037, within(1e-5));
        assertThat(place.of(cell -> lon[cell])).isCloseTo(19.041, within(1e-5));
        assertThat(grid.at(new Position(50, 19.09))).isEmpty();
    }
}

package org.firedamp.flux.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.formats.observations.Column.ALTITUDE_M;
import static org.firedamp.formats.observations.Column.CH4_PPM;
import static org.firedamp.formats.observations.Column.HEIGHT_M;
import static org.firedamp.formats.observations.Column.LAT;
import static org.firedamp.formats.observations.Column.LON;
import static org.firedamp.formats.observations.Column.TEMPERATURE_K;
import static org.firedamp.formats.observations.Column.WIND_FROM_DEG;
import static org.firedamp.formats.observations.Column.WIND_SPEED_M_S;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.InSituTrack;
import org.junit.jupiter.api.Test;

class FlightTest {
    static final Map<Column, DoubleUnaryOperator> GAS = Map.of(CH4_PPM, s -> 2 + s / 1000);
    static final Map<Column, DoubleUnaryOperator> PATH =
            Map.of(LAT, s -> 50 + s / 3000, LON, s -> 19, HEIGHT_M, s -> 100 + s);
    static final Map<Column, DoubleUnaryOperator> CAR =
            Map.of(LAT, s -> 50.1, LON, s -> 19 + s / 9000, CH4_PPM, s -> 2 + s / 500);

    final Uploaded files = new Uploaded();

    static class Uploaded implements MethodData {
        final Map<Dataset, Observations> all = new LinkedHashMap<>();

        /** Columns are functions of the time in seconds. */
        UUID add(String kind, double fromS, double toS, double stepS, Map<Column, DoubleUnaryOperator> columns) {
            double[] seconds =
                    DoubleStream.iterate(fromS, s -> s <= toS, s -> s + stepS).toArray();
            Observations.Builder rows = Observations.at(
                    Arrays.stream(seconds).mapToLong(s -> Math.round(s * 1000)).toArray());
            columns.forEach((column, value) ->
                    rows.numbers(column, Arrays.stream(seconds).map(value).toArray()));
            Dataset dataset = new Dataset(UUID.randomUUID(), kind, "file-" + (all.size() + 1));
            all.put(dataset, rows.build());
            return dataset.id();
        }

        @Override
        public List<Source> sources() {
            return List.of(new Source("shaft", new Position(50, 19)));
        }

        @Override
        public List<Source> neighbours() {
            return List.of();
        }

        @Override
        public List<Dataset> datasets() {
            return List.copyOf(all.keySet());
        }

        @Override
        public Observations read(Dataset dataset, Instant from, Instant to) {
            return all.get(dataset).between(from, to);
        }
    }

    Flight assemble() {
        return Flight.assemble(files, FlightSettings.DEFAULTS, null, null);
    }

    static EstimationMethod.Outcome outcomeOf(Flight flight) {
        RateEstimate estimate = new RateEstimate(
                List.of("shaft"),
                Instant.EPOCH,
                Instant.EPOCH.plusSeconds(1),
                1,
                1,
                0,
                3,
                new Budget(1, 0, 0, 0, 0, 0, 0),
                List.of());
        return flight.outcome(List.of(estimate), List.of(), FlightSettings.DEFAULTS);
    }

    @Test
    void gasTakesPositionsAndWeatherFromOtherFilesAtItsOwnTimes() {
        files.add("in-situ", 0.25, 99, 0.5, GAS);
        files.add("positions", 0, 100, 1, PATH);
        files.add(
                "in-situ",
                0,
                100,
                4,
                Map.of(
                        TEMPERATURE_K,
                        s -> 280 + s / 10,
                        WIND_SPEED_M_S,
                        s -> 5,
                        WIND_FROM_DEG,
                        s -> s % 8 == 0 ? 358 : 2));

        InSituTrack track = assemble().tracks().get(0);

        assertThat(track.timeS()[20]).isEqualTo(10.25);
        assertThat(track.heightM()[20]).isCloseTo(110.25, within(1e-9));
        assertThat(track.temperatureK()[20]).isCloseTo(281.025, within(1e-9));
        assertThat(track.windFromDeg()[20]).isCloseTo(0.25, within(1e-9));
        assertThat(outcomeOf(assemble()).estimates().get(0).flags()).isEmpty();
    }

    @Test
    void aTrackCrossesTheAntimeridianTheShortWay() {
        Observations path = Observations.at(0, 1000).numbers(LON, 179.9, -179.7).build();

        assertThat(Resampling.at(new long[] {500}, path, LON)[0]).isCloseTo(-179.9, within(1e-9));
    }

    @Test
    void reportsWhatDidNotOverlapAndBridgesNoGap() {
        files.add("in-situ", 0, 99, 1, GAS);
        files.add("positions", 10, 40, 1, PATH);
        files.add("positions", 61, 99, 1, PATH);
        UUID late = files.add("in-situ", 7200, 7300, 1, Map.of(TEMPERATURE_K, s -> 280));

        EstimationMethod.Outcome outcome = outcomeOf(assemble());

        Flight.Diagnostics diagnostics =
                (Flight.Diagnostics) outcome.diagnostics().get(1);
        assertThat(diagnostics.unusedDatasets()).containsExactly(late);
        assertThat(diagnostics.joins().get(0).rowsUnmatched()).isEqualTo(30);
        assertThat(diagnostics.joins().get(0).unmatched())
                .containsExactly(
                        new Flight.Stretch(Instant.EPOCH, Instant.ofEpochSecond(9)),
                        new Flight.Stretch(Instant.ofEpochSecond(41), Instant.ofEpochSecond(60)));
        assertThat(outcome.estimates().get(0).flags())
                .extracting(Flag::code)
                .containsExactlyInAnyOrder("dataset-unused", "samples-without-position");
    }

    @Test
    void filesThatFollowEachOtherAreOneTrackAndACarStaysItsOwn() {
        files.add("in-situ", 50, 99, 1, GAS);
        files.add("in-situ", 0, 49, 1, GAS);
        files.add("positions", 0, 100, 1, PATH);
        files.add("in-situ", 1, 90, 1, CAR);

        List<InSituTrack> tracks = assemble().tracks();

        assertThat(tracks).extracting(track -> track.timeS().length).containsExactly(100, 90);
        assertThat(Heights.any(tracks.get(1).heightM()))
                .as("the car has not taken the aircraft's height")
                .isFalse();
    }

    @Test
    void appliesTheCalibrationAndTheGroundsElevation() {
        files.add(
                "in-situ",
                0,
                100,
                1,
                Map.of(LAT, s -> 50, LON, s -> 19, ALTITUDE_M, s -> 400, CH4_PPM, s -> 2 + s / 500));
        files.add("wind", 0, 100, 10, Map.of(ALTITUDE_M, s -> 500, WIND_SPEED_M_S, s -> 5, WIND_FROM_DEG, s -> 90));
        assertThatThrownBy(this::assemble).isInstanceOf(MethodFailure.class).hasMessageContaining("groundElevationM");

        Flight flight = Flight.assemble(files, new FlightSettings(1.1, -0.1, 270.0), null, null);

        assertThat(flight.tracks().get(0).ch4Ppm()[0]).isCloseTo(2.1, within(1e-12));
        assertThat(flight.tracks().get(0).heightM()[0]).isEqualTo(130);
        assertThat(flight.winds().get(0).heightM()[0]).isEqualTo(230);
    }

    @Test
    void clocksThatNeverMeetFailWithBothRanges() {
        files.add("in-situ", 0, 100, 1, GAS);
        files.add("positions", 7200, 7300, 1, PATH);

        assertThatThrownBy(this::assemble)
                .hasMessageContainingAll("file-1, from 1970-01-01T00:00:00Z", "02:00:00Z", "timezone");
    }

    @Test
    void rowsThatTwoExportsShareCountOnce() {
        files.add("in-situ", 0, 60, 1, CAR);
        files.add("in-situ", 40, 100, 1, CAR);
        files.add("in-situ", 0, 100, 1, CAR);

        assertThat(assemble().tracks())
                .singleElement()
                .satisfies(track -> assertThat(track.timeS()).hasSize(101).doesNotHaveDuplicates());
    }

    static Map<Column, DoubleUnaryOperator> pathWith(Map<Column, DoubleUnaryOperator> more) {
        Map<Column, DoubleUnaryOperator> columns = new HashMap<>(PATH);
        columns.putAll(GAS);
        columns.putAll(more);
        return columns;
    }

    List<String> flagCodes() {
        return outcomeOf(assemble()).estimates().get(0).flags().stream()
                .map(Flag::code)
                .toList();
    }

    @Test
    void aDeadAnalyserClearsNoMine() {
        files.add("in-situ", 0, 100, 1, pathWith(Map.of(CH4_PPM, s -> 2)));

        assertThatThrownBy(this::assemble).hasMessageContaining("never changes");
    }

    @Test
    void aFrozenAnalyserAndWindDropoutsAreGapsAndNotReadings() {
        Random noise = new Random(1);
        files.add(
                "in-situ",
                0,
                299,
                1,
                pathWith(Map.of(
                        CH4_PPM, s -> s >= 100 && s < 200 ? 2 : 2 + 0.002 * noise.nextGaussian(),
                        WIND_SPEED_M_S, s -> s % 5 < 2 ? 0 : 6,
                        WIND_FROM_DEG, s -> s % 5 < 2 ? 0 : 250)));

        InSituTrack track = assemble().tracks().get(0);

        assertThat(Arrays.stream(track.ch4Ppm()).filter(Double::isNaN)).hasSize(100);
        assertThat(Arrays.stream(track.windSpeedMPerS()).filter(speed -> !Double.isNaN(speed)))
                .containsOnly(6.0);
        assertThat(flagCodes()).containsExactly("analyser-stuck", "wind-dropouts");
    }

    @Test
    void cleanAirMayStandStillWhereNoNoiseShows() {
        double[] timeS = IntStream.range(0, 400).asDoubleStream().toArray();
        double[] smooth = Arrays.stream(timeS)
                .map(s -> s < 300 ? 2 : 2 + Math.sin((s - 300) / 32))
                .toArray();
        double[] coarse =
                Arrays.stream(timeS).map(s -> s < 300 || s % 3 > 0 ? 2 : 2.1).toArray();

        assertThat(Faults.blankFrozen(timeS, smooth)).isZero();
        assertThat(Faults.blankFrozen(timeS, coarse)).isZero();
        assertThat(Faults.blankDropouts(new double[] {0, 0.4, 0.6}, new double[] {0, 90, 120}))
                .isZero();
    }

    @Test
    void legsBelowTheGroundNameTheElevation() {
        files.add(
                "in-situ",
                0,
                100,
                1,
                Map.of(LAT, s -> 50, LON, s -> 19, ALTITUDE_M, s -> 320 + s, CH4_PPM, s -> 2 + s));

        assertThatThrownBy(() -> Flight.assemble(files, new FlightSettings(1, 0, 400.0), null, null))
                .hasMessageContainingAll("76 m below the ground", "groundElevationM");
    }

    @Test
    void aFarWindIsFlaggedAndAVeryFarOneIsNotUsed() {
        files.add("in-situ", 0, 100, 1, pathWith(Map.of()));
        files.add(
                "wind",
                0,
                100,
                10,
                Map.of(
                        LAT,
                        s -> 56,
                        LON,
                        s -> 19,
                        HEIGHT_M,
                        s -> 100,
                        WIND_SPEED_M_S,
                        s -> 11,
                        WIND_FROM_DEG,
                        s -> 90));
        assertThatThrownBy(this::assemble).hasMessageContaining("667 km from the source");

        files.add(
                "wind",
                0,
                100,
                10,
                Map.of(
                        LAT,
                        s -> 50.2,
                        LON,
                        s -> 19,
                        HEIGHT_M,
                        s -> 100,
                        WIND_SPEED_M_S,
                        s -> 5,
                        WIND_FROM_DEG,
                        s -> 90));

        assertThat(assemble().winds())
                .singleElement()
                .satisfies(wind -> assertThat(wind.windSpeedMPerS()).containsOnly(5));
        assertThat(flagCodes()).containsExactly("distant-wind", "dataset-unused");
    }

    @Test
    void aWindowThatMissesTheFlightIsNamed() {
        files.add("in-situ", 0, 100, 1, CAR);

        assertThatThrownBy(() ->
                        Flight.assemble(files, FlightSettings.DEFAULTS, Instant.parse("2022-01-01T00:00:00Z"), null))
                .hasMessageContaining("between start and end");
    }

    @Test
    void twoAnalysersOnOnePassAreRefused() {
        files.add("in-situ", 0, 100, 1, CAR);
        files.add("in-situ", 0, 100, 2, CAR);

        assertThatThrownBy(this::assemble).hasMessageContainingAll("file-1", "file-2", "twice");
    }

    @Test
    void twoPathsForOneAnalyserAreRefused() {
        files.add("in-situ", 0, 100, 1, GAS);
        files.add("positions", 0, 100, 1, PATH);
        files.add("positions", 0, 100, 1, Map.of(LAT, s -> 51, LON, s -> 19));

        assertThatThrownBy(this::assemble).hasMessageContaining("different positions");
    }

    @Test
    void aWindWithNoHeightIsNotGuessed() {
        files.add("in-situ", 0, 100, 1, CAR);
        files.add("wind", 0, 100, 1, Map.of(WIND_SPEED_M_S, s -> 5, WIND_FROM_DEG, s -> 90));

        assertThatThrownBy(this::assemble).hasMessageContaining("heightM");
    }
}

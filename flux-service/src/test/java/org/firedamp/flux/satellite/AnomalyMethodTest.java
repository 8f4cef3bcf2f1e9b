package org.firedamp.flux.satellite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.satellite.AnomalySettings;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.science.simulation.SatelliteScenario;
import org.firedamp.science.simulation.SatelliteSimulator;
import org.firedamp.science.simulation.SimulatedOverpasses;
import org.firedamp.science.wind.WindSeries;
import org.firedamp.service.peer.PriorRates;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class AnomalyMethodTest {
    static final double GROUND_M = 280;
    static final SimulatedOverpasses BASIN =
            SatelliteSimulator.observe(SatelliteScenario.basin(new Position(45, 5), 50_000, 25_000), 1);

    static final class Uploaded implements MethodData {
        final Map<Dataset, Observations> all = new LinkedHashMap<>();
        PriorRates.Grid grid;

        @Override
        public PriorRates.Grid priorGrid() {
            return grid;
        }

        Uploaded add(String kind, Observations rows) {
            all.put(new Dataset(UUID.randomUUID(), kind, "file-" + all.size()), rows);
            return this;
        }

        @Override
        public List<Source> sources() {
            return BASIN.shafts();
        }

        @Override
        public List<Source> neighbours() {
            return List.of();
        }

        @Override
        public Map<String, Double> priorKgPerHour() {
            return BASIN.priorKgPerHour();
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

    static Observations.Builder at(double[] timeS, double[] lat, double[] lon) {
        return Observations.at(Arrays.stream(timeS)
                        .mapToLong(s -> Math.round(s * 1000))
                        .toArray())
                .numbers(Column.LAT, lat)
                .numbers(Column.LON, lon);
    }

    static Observations soundings() {
        Soundings all = BASIN.soundings();
        return at(all.timeS(), all.lat(), all.lon())
                .numbers(Column.XCH4_PPB, all.xch4Ppb())
                .numbers(Column.PRESSURE_HPA, all.pressureHpa())
                .build();
    }

    static Observations winds(Column vertical, double offsetM) {
        WindSeries all = BASIN.winds();
        return at(all.timeS(), all.lat(), all.lon())
                .numbers(
                        vertical,
                        Arrays.stream(all.heightM()).map(m -> m + offsetM).toArray())
                .numbers(Column.WIND_SPEED_M_S, all.windSpeedMPerS())
                .numbers(Column.WIND_FROM_DEG, all.windFromDeg())
                .build();
    }

    final EstimationMethod.Outcome whole = AnomalyMethod.run(
            new Uploaded().add("satellite", soundings()).add("wind", winds(Column.HEIGHT_M, 0)),
            AnomalySettings.DEFAULTS,
            Progress.NONE);

    @Test
    void givesTheTotalAloneWithDiagnosticsThatAreNumbers() {
        assertThat(whole.estimates()).singleElement().satisfies(total -> {
            assertThat(total.sources()).hasSize(40);
            assertThat(50_000.0).isBetween(total.lower95KgPerHour(), total.upper95KgPerHour());
            assertThat(total.lower95KgPerHour()).isGreaterThan(25_000);
        });
        assertThat(whole.found().get(0)).contains("total columns");
        assertThat(JsonMapper.shared().writeValueAsString(whole.diagnostics()))
                .doesNotContain("NaN", "Infinity")
                .hasSizeLessThan(150_000);
    }

    @Test
    void aGriddedPriorGivesATotalWithNoSourcesAndSaysWhatItLeavesOut() {
        Uploaded files = new Uploaded().add("satellite", soundings()).add("wind", winds(Column.HEIGHT_M, 0));
        List<PriorRates.Cell> cells = new ArrayList<>();
        for (Source shaft : BASIN.shafts()) {
            double west = Math.floor(10 * shaft.position().lon()) / 10;
            double south = Math.floor(10 * shaft.position().lat()) / 10;
            cells.add(new PriorRates.Cell(
                    west, south, west + 0.1, south + 0.1, BASIN.priorKgPerHour().get(shaft.id())));
        }
        files.grid = new PriorRates.Grid(List.of("pro_coal"), false, false, 0.8, cells, List.of());
        assertThat(AnomalyMethod.run(files, AnomalySettings.DEFAULTS, Progress.NONE)
                        .estimates())
                .singleElement()
                .satisfies(total -> {
                    assertThat(total.sources()).isEmpty();
                    assertThat(50_000.0).isBetween(total.lower95KgPerHour(), total.upper95KgPerHour());
                    assertThat(total.lower95KgPerHour()).isGreaterThan(25_000);
                    assertThat(total.flags())
                            .extracting(flag -> flag.code())
                            .contains("coal-only", "other-sectors-included", "surroundings-not-covered");
                });
    }

    @Test
    void hundredsOfOverlappingDatasetsGiveWhatOneDoes() {
        Observations all = soundings();
        Uploaded files = new Uploaded().add("wind", winds(Column.HEIGHT_M, 0));
        for (int first = 0; first < all.size(); first += 50) {
            files.add("satellite", all.slice(first, Math.min(all.size(), first + 80)));
        }
        List<Double> fractions = new ArrayList<>();
        EstimationMethod.Outcome pieces =
                AnomalyMethod.run(files, AnomalySettings.DEFAULTS, (fraction, stage) -> fractions.add(fraction));
        assertThat(pieces.estimates()).isEqualTo(whole.estimates());
        assertThat(pieces.gasDatasets()).hasSize(files.all.size() - 1).hasSizeGreaterThan(300);
        assertThat(fractions).isSorted().hasSizeGreaterThan(300);
    }

    @Test
    void windsAtAltitudesStandOnTheGroundThatTheSoundingsPressureImplies() {
        Uploaded files = new Uploaded().add("satellite", soundings()).add("wind", winds(Column.ALTITUDE_M, GROUND_M));
        assertThat(AnomalyMethod.run(files, AnomalySettings.DEFAULTS, Progress.NONE)
                        .estimates()
                        .get(0)
                        .rateKgPerHour())
                .isCloseTo(whole.estimates().get(0).rateKgPerHour(), withinPercentage(0.1));
    }
}

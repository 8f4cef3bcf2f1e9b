package org.firedamp.flux.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.network.ColumnSeries;
import org.firedamp.science.network.InversionSettings;
import org.firedamp.science.network.NetworkSettings;
import org.firedamp.science.particle.MeteorologySettings;
import org.firedamp.science.particle.ParticleSettings;
import org.firedamp.science.simulation.NetworkScenario;
import org.firedamp.science.simulation.SimulatedNetwork;
import org.firedamp.science.wind.WindSeries;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class NetworkMethodTest implements MethodData {
    static final SimulatedNetwork DAY =
            SimulatedNetwork.of(NetworkScenario.basin(new Position(45, 10), Instant.parse("2024-06-14T00:00:00Z")), 1);
    static final double GROUND_M = 280;

    final Map<Dataset, Observations> rows = new LinkedHashMap<>();

    @Override
    public List<Source> sources() {
        return DAY.network().sources();
    }

    @Override
    public List<Source> neighbours() {
        return List.of();
    }

    @Override
    public Map<String, Double> priorKgPerHour() {
        return DAY.network().priorKgPerHour();
    }

    @Override
    public List<Dataset> datasets() {
        return List.copyOf(rows.keySet());
    }

    @Override
    public Observations read(Dataset dataset, Instant from, Instant to) {
        return rows.get(dataset).between(from, to);
    }

    static Observations.Builder at(double[] timeS, double lateS, double[] lat, double[] lon) {
        return Observations.at(Arrays.stream(timeS)
                        .mapToLong(time -> Math.round(1000 * (time + lateS)))
                        .toArray())
                .numbers(Column.LAT, lat)
                .numbers(Column.LON, lon);
    }

    void addStations(double altitudeM) {
        for (ColumnSeries station : DAY.stations()) {
            rows.put(
                    new Dataset(UUID.randomUUID(), "column-station", station.station()),
                    at(station.timeS(), 0, station.lat(), station.lon())
                            .numbers(Column.XCH4_PPB, station.xch4Ppb())
                            .numbers(Column.PRESSURE_HPA, station.pressureHpa())
                            .numbers(
                                    Column.ALTITUDE_M,
                                    Arrays.stream(station.lat())
                                            .map(lat -> altitudeM)
                                            .toArray())
                            .build());
        }
    }

    void addLidars(Column vertical, double lateS, double turnedDeg) {
        for (WindSeries lidar : DAY.lidars()) {
            rows.put(
                    new Dataset(UUID.randomUUID(), "wind", lidar.id()),
                    at(lidar.timeS(), lateS, lidar.lat(), lidar.lon())
                            .numbers(
                                    vertical,
                                    Arrays.stream(lidar.heightM())
                                            .map(heightM -> heightM + (vertical == Column.ALTITUDE_M ? GROUND_M : 0))
                                            .toArray())
                            .numbers(Column.WIND_SPEED_M_S, lidar.windSpeedMPerS())
                            .numbers(
                                    Column.WIND_FROM_DEG,
                                    Arrays.stream(lidar.windFromDeg())
                                            .map(fromDeg -> (fromDeg + turnedDeg) % 360)
                                            .toArray())
                            .numbers(Column.BOUNDARY_LAYER_M, lidar.boundaryLayerM())
                            .build());
        }
    }

    EstimationMethod.Outcome run() {
        return NetworkMethod.run(
                this,
                new NetworkMethod.Settings(
                        NetworkSettings.DEFAULTS,
                        MeteorologySettings.DEFAULTS,
                        ParticleSettings.DEFAULTS,
                        InversionSettings.DEFAULTS),
                Progress.NONE);
    }

    @Test
    void stationsAndLidarsGiveTheTotalAndThenEachShaft() {
        addStations(Double.NaN);
        addLidars(Column.HEIGHT_M, 0, 0);

        EstimationMethod.Outcome outcome = run();

        assertThat(outcome.estimates()).hasSize(1 + sources().size());
        assertThat(outcome.estimates().get(0).rateKgPerHour()).isCloseTo(DAY.trueKgPerHour(), withinPercentage(15));
        assertThat(outcome.found()).anyMatch(line -> line.startsWith("downwind against the background of upwind"));
        assertThat(outcome.gasDatasets())
                .contains(datasets().get(0).id(), datasets().get(1).id());
        assertThat(JsonMapper.shared().writeValueAsString(outcome.diagnostics()))
                .contains("\"lCurve\"", "\"averagingKernels\"")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void altitudesCountFromTheStationsGround() {
        addStations(GROUND_M);
        addLidars(Column.ALTITUDE_M, 0, 0);

        RateEstimate total = run().estimates().get(0);

        assertThat(total.rateKgPerHour()).isCloseTo(DAY.trueKgPerHour(), withinPercentage(15));
        assertThat(total.flags()).extracting(Flag::code).contains("ground-from-stations");
    }

    @Test
    void altitudesWithNoGroundAreRefused() {
        addStations(Double.NaN);
        addLidars(Column.ALTITUDE_M, 0, 0);

        assertThatThrownBy(this::run).hasMessageContaining("Give groundElevationM");
    }

    @Test
    void windsOfAnotherMonthAreRefused() {
        addStations(Double.NaN);
        addLidars(Column.HEIGHT_M, 30 * 86_400, 0);

        assertThatThrownBy(this::run).hasMessageContaining("lidar-1").hasMessageContaining("timezone");
    }

    @Test
    void aWindGivenTheWrongWayRoundIsRefused() {
        addStations(Double.NaN);
        addLidars(Column.HEIGHT_M, 0, 180);

        assertThatThrownBy(this::run).hasMessageContaining("upwind").hasMessageContaining("blows towards");
    }
}

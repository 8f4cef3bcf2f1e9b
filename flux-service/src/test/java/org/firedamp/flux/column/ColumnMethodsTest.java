package org.firedamp.flux.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.firedamp.flux.method.EstimationMethod.Outcome;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.column.ColumnSettings;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.doas.DoasSettings;
import org.firedamp.science.doas.Spectrum;
import org.firedamp.science.doas.WeightingTable;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.ColumnScenario;
import org.firedamp.science.simulation.ColumnSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.SimulatedColumns;
import org.firedamp.science.simulation.SpectrumSimulator;
import org.firedamp.science.wind.WindSeries;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ColumnMethodsTest implements MethodData {
    static final Position SHAFT = new Position(45, 10);
    static final SimulatedColumns FLIGHT = ColumnSimulator.fly(
            ColumnScenario.aircraft(SHAFT, Instant.parse("2024-06-14T09:00:00Z"), new Emitter(0, 0, 30, 12_000))
                    .withTurbulence(0)
                    .with(new ColumnScenario.Plan(List.of(6000.0, 5000.0), 14_000, 0, 3)),
            1);
    static final DoasSettings DOAS = new DoasSettings(
            null,
            null,
            0,
            SpectrumSimulator.BACKGROUND_COLUMN_MOLEC_CM2,
            SpectrumSimulator.CONVERSION_FACTOR,
            List.of(),
            3,
            0.5,
            3,
            List.of());

    final List<Dataset> datasets = new ArrayList<>();
    final Map<Dataset, Observations> rows = new HashMap<>();

    @Override
    public List<Source> sources() {
        return List.of(new Source("simulated-shaft", SHAFT));
    }

    @Override
    public List<Source> neighbours() {
        return List.of();
    }

    @Override
    public List<Dataset> datasets() {
        return datasets;
    }

    @Override
    public Observations read(Dataset dataset, Instant from, Instant to) {
        return rows.get(dataset).between(from, to);
    }

    UUID add(String kind, double[] timeS, Map<Column, double[]> columns) {
        Observations.Builder table = Observations.at(
                Arrays.stream(timeS).mapToLong(s -> Math.round(1000 * s)).toArray());
        columns.forEach(table::numbers);
        Dataset dataset = new Dataset(UUID.randomUUID(), kind, "simulated " + kind);
        datasets.add(dataset);
        rows.put(dataset, table.build());
        return dataset.id();
    }

    UUID addColumns() {
        ColumnTrack track = FLIGHT.track();
        return add(
                "column-track",
                track.timeS(),
                Map.of(
                        Column.LAT,
                        track.lat(),
                        Column.LON,
                        track.lon(),
                        Column.COLUMN_ANOMALY_MOLEC_CM2,
                        track.anomalyMolecCm2()));
    }

    void addLidars(double lateS) {
        WindSeries lidars = FLIGHT.lidars();
        add(
                "wind",
                Arrays.stream(lidars.timeS()).map(s -> s + lateS).toArray(),
                Map.of(
                        Column.LAT,
                        lidars.lat(),
                        Column.LON,
                        lidars.lon(),
                        Column.HEIGHT_M,
                        lidars.heightM(),
                        Column.WIND_SPEED_M_S,
                        lidars.windSpeedMPerS(),
                        Column.WIND_FROM_DEG,
                        lidars.windFromDeg(),
                        Column.BOUNDARY_LAYER_M,
                        lidars.boundaryLayerM()));
    }

    UUID addSpectra(double clockStepS) {
        List<Spectrum> spectra = SpectrumSimulator.observe(FLIGHT.track(), 1e-4, 1);
        return add(
                "spectra",
                perPixel(spectra, spectrum -> clockStepS * Math.floor(spectrum.timeS() / clockStepS)),
                Map.of(
                        Column.LAT, perPixel(spectra, Spectrum::lat),
                        Column.LON, perPixel(spectra, Spectrum::lon),
                        Column.SOLAR_ZENITH_DEG, perPixel(spectra, Spectrum::solarZenithDeg),
                        Column.GROUND_ELEVATION_M, perPixel(spectra, Spectrum::groundElevationM),
                        // A file gives every spectrum the wavelengths of the last calibration.
                        Column.WAVELENGTH_NM,
                                spectra.stream()
                                        .flatMapToDouble(spectrum ->
                                                Arrays.stream(spectra.get(0).wavelengthNm()))
                                        .toArray(),
                        Column.RADIANCE,
                                spectra.stream()
                                        .flatMapToDouble(spectrum -> Arrays.stream(spectrum.radiance()))
                                        .toArray()));
    }

    static double[] perPixel(List<Spectrum> spectra, ToDoubleFunction<Spectrum> value) {
        return spectra.stream()
                .flatMapToDouble(
                        spectrum -> DoubleStream.of(spectrum.radiance()).map(pixel -> value.applyAsDouble(spectrum)))
                .toArray();
    }

    void addTable() {
        WeightingTable.Rows table = SpectrumSimulator.table();
        add(
                "spectra",
                new double[table.ch4().length],
                Map.of(
                        Column.SOLAR_ZENITH_DEG,
                        table.solarZenithDeg(),
                        Column.GROUND_ELEVATION_M,
                        table.groundElevationM(),
                        Column.WAVELENGTH_NM,
                        table.wavelengthNm(),
                        Column.REFERENCE_RADIANCE,
                        table.referenceRadiance(),
                        Column.WF_CH4,
                        table.ch4(),
                        Column.WF_CO2,
                        table.co2(),
                        Column.WF_H2O,
                        table.others().get(0)));
    }

    Outcome crossSection() {
        return CrossSectionMethod.run(this, ColumnSettings.DEFAULTS, DOAS, Progress.NONE);
    }

    @Test
    void columnsAndLidarsGiveTheRateAndAFileOfAnotherDayIsFlagged() {
        UUID columns = addColumns();
        addLidars(0);
        addLidars(86_400);
        Outcome outcome = crossSection();

        assertThat(outcome.estimates().get(0).rateKgPerHour()).isCloseTo(12_000, withinPercentage(10));
        assertThat(outcome.estimates().get(0).flags()).extracting(Flag::code).containsExactly("dataset-unused");
        assertThat(outcome.gasDatasets()).containsExactly(columns);
        JsonNode diagnostics =
                JsonMapper.shared().valueToTree(outcome.diagnostics().get(0));
        assertThat(diagnostics.get("tracks")).hasSize(2);
        assertThat(diagnostics.toString()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void spectraGiveTheRateOfTheColumnsTheyWereMadeFrom() {
        addLidars(0);
        addColumns();
        double fromColumns = crossSection().estimates().get(0).rateKgPerHour();
        datasets.remove(1);
        UUID spectra = addSpectra(1);
        addTable();
        Outcome outcome = crossSection();

        assertThat(outcome.estimates().get(0).rateKgPerHour()).isCloseTo(fromColumns, withinPercentage(3));
        assertThat(outcome.gasDatasets()).containsExactly(spectra);
    }

    @Test
    void theRetrievalsTableHasEverySpectrumUnderTheCanonicalHeaders() {
        addTable();
        addSpectra(6);
        Outcome outcome = DoasMethod.run(this, DOAS, Progress.NONE);
        JsonNode table =
                JsonMapper.shared().valueToTree(outcome.diagnostics().get(0)).get("table");

        assertThat(outcome.estimates()).isEmpty();
        assertThat(table).hasSize(FLIGHT.track().timeS().length);
        assertThat(table.get(0).propertyNames())
                .containsExactly("time", "lat", "lon", Column.COLUMN_ANOMALY_MOLEC_CM2.header());
    }

    @Test
    void whatIsMissingIsNamed() {
        addLidars(0);
        assertThatThrownBy(this::crossSection).isInstanceOf(MethodFailure.class).hasMessageContaining("column-track");
        addTable();
        assertThatThrownBy(this::crossSection).hasMessageContaining("0 of the first and 1 of the second");
    }
}

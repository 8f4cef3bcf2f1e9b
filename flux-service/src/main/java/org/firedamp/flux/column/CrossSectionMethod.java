package org.firedamp.flux.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.flux.flight.Faults;
import org.firedamp.flux.flight.Flight;
import org.firedamp.flux.flight.GroundWinds;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.column.ColumnCrossSection;
import org.firedamp.science.column.ColumnDiagnostics;
import org.firedamp.science.column.ColumnResult;
import org.firedamp.science.column.ColumnSettings;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.doas.DoasSettings;
import org.firedamp.science.doas.Retrieval;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.track.TimeSpan;
import org.springframework.stereotype.Component;

@Component
class CrossSectionMethod implements EstimationMethod {
    private static final String COLUMN_TRACK = "column-track";
    private static final String WIND = "wind";

    record Diagnostics(List<Retrieval.Diagnostics> retrievals, List<UUID> unusedDatasets) {}

    @Override
    public String id() {
        return "column-cross-section";
    }

    @Override
    public String description() {
        return "The flux through tracks of airborne methane columns (Krautwurst et al. 2021). The total of the sources, then"
                + " each cluster that can be told apart.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                new Input(COLUMN_TRACK, false, "Methane columns under an aircraft. The job needs these or spectra."),
                new Input(
                        Retrievals.KIND,
                        false,
                        "Spectra and one table of weighting functions, retrieved as by wfm-doas."),
                new Input(
                        WIND, false, "Lidars, masts or a reanalysis. The job needs these or the wind as parameters."));
    }

    /** Both have start, end and seed, which the later one describes. */
    @Override
    public List<Record> defaults() {
        return List.of(DoasSettings.DEFAULTS, ColumnSettings.DEFAULTS);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        return run(data, parameters.get(ColumnSettings.class), parameters.get(DoasSettings.class), progress);
    }

    static Outcome run(MethodData data, ColumnSettings settings, DoasSettings doas, Progress progress) {
        Retrievals retrievals = Retrievals.of(data, doas, (fraction, stage) -> progress.report(0.8 * fraction, stage));
        List<ColumnTrack> columns = Stream.concat(
                        data.datasets().stream()
                                .filter(dataset -> dataset.kind().equals(COLUMN_TRACK))
                                .map(dataset -> columns(dataset, data.read(dataset, settings.start(), settings.end()))),
                        retrievals.all().stream().map(Retrieval::track))
                .toList();
        List<Flag> flags = new ArrayList<>(retrievals.flags());
        for (ColumnTrack track : columns) {
            String record = "The column in " + track.id();
            Faults.requireUnclipped(record, track.anomalyMolecCm2());
            Faults.screen(record, track.timeS(), track.anomalyMolecCm2()).ifPresent(flags::add);
        }
        DoubleSummaryStatistics times = columns.stream()
                .flatMapToDouble(track -> Arrays.stream(track.timeS()))
                .summaryStatistics();
        if (times.getCount() == 0) {
            throw new MethodFailure(
                    columns.isEmpty()
                            ? "column-cross-section needs a dataset of the kind column-track, or spectra with their table."
                            : "No column lies between start and end. Correct them, or check the timezone of the upload.");
        }
        GroundWinds winds = GroundWinds.around(
                data, TimeSpan.instant(times.getMin()), TimeSpan.instant(times.getMax()), settings.groundElevationM());
        double done = retrievals.all().isEmpty() ? 0 : 0.8;
        ColumnResult result = ColumnCrossSection.estimate(
                data.sources(),
                data.neighbours(),
                columns,
                winds.series(),
                settings,
                (fraction, stage) -> progress.report(done + (1 - done) * fraction, stage));

        List<UUID> measured = result.diagnostics().tracks().stream()
                .map(track -> UUID.fromString(track.dataset()))
                .distinct()
                .toList();
        List<MethodData.Dataset> unused = data.datasets().stream()
                .filter(dataset -> dataset.kind().equals(WIND)
                        ? !winds.used().contains(dataset)
                        : !measured.contains(dataset.id())
                                && (dataset.kind().equals(COLUMN_TRACK)
                                        || retrievals.datasets().contains(dataset.id())))
                .toList();
        flags.addAll(winds.flags());
        unused.forEach(dataset -> flags.add(Flag.of(
                "dataset-unused",
                "The dataset " + dataset.label()
                        + " gave no track or wind that was used. See the rejected tracks, and check its timezone.")));
        return new Outcome(
                result.estimates().stream()
                        .map(estimate -> estimate.withFlags(flags))
                        .toList(),
                Stream.concat(retrievals.found(), found(result.diagnostics())).toList(),
                List.of(
                        result.diagnostics(),
                        new Diagnostics(
                                retrievals.diagnostics(),
                                unused.stream().map(MethodData.Dataset::id).toList())),
                measured);
    }

    private static ColumnTrack columns(MethodData.Dataset dataset, Observations rows) {
        return new ColumnTrack(
                dataset.id().toString(),
                Flight.seconds(rows),
                rows.numbers(Column.LAT),
                rows.numbers(Column.LON),
                rows.numbers(Column.COLUMN_ANOMALY_MOLEC_CM2),
                rows.numbers(Column.BOUNDARY_LAYER_M));
    }

    private static Stream<String> found(ColumnDiagnostics diagnostics) {
        List<String> found = new ArrayList<>();
        for (ColumnDiagnostics.UsedTrack track : diagnostics.tracks()) {
            int stations = track.wind().stations().size();
            found.add(String.format(
                    Locale.ROOT,
                    "Track %d, %.1f km downwind, in a wind of %.1f m/s from %.0f° (%s).",
                    track.id(),
                    track.distanceM() / 1000,
                    track.wind().speedMPerS(),
                    track.wind().fromDeg(),
                    stations == 0 ? "parameters" : "stations: " + stations));
        }
        diagnostics
                .clusters()
                .forEach(cluster -> found.add("A cluster of " + String.join(", ", cluster.sources()) + "."));
        diagnostics
                .rejected()
                .forEach(track -> found.add("Track " + track.id() + " is left out: " + track.reason() + "."));
        return found.stream();
    }
}

package org.firedamp.flux.column;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.doas.DoasSettings;
import org.firedamp.science.doas.Retrieval;
import org.firedamp.science.doas.Spectrum;
import org.firedamp.science.doas.WeightingTable;
import org.firedamp.science.doas.WfmDoas;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;

/** The columns retrieved from each of a job's datasets of spectra, with the one table among them. */
record Retrievals(List<UUID> datasets, List<Retrieval> all) {
    static final String KIND = "spectra";

    /** Empty for a job with no dataset of the kind. */
    static Retrievals of(MethodData data, DoasSettings settings, Progress progress) {
        List<MethodData.Dataset> flights = new ArrayList<>();
        List<Observations> tables = new ArrayList<>();
        for (MethodData.Dataset dataset : data.datasets()) {
            if (dataset.kind().equals(KIND)) {
                // A table has no time of its own, and is stored at the epoch.
                Observations rows = data.read(dataset, Instant.EPOCH, Instant.EPOCH);
                if (rows.has(Column.REFERENCE_RADIANCE)) {
                    tables.add(rows);
                } else {
                    flights.add(dataset);
                }
            }
        }
        if (flights.isEmpty() && tables.isEmpty()) {
            return new Retrievals(List.of(), List.of());
        }
        if (flights.isEmpty() || tables.size() != 1) {
            throw new MethodFailure("The retrieval needs measured spectra and one table of weighting functions, both"
                    + " uploaded as kind spectra. The job has " + flights.size() + " of the first and " + tables.size()
                    + " of the second.");
        }
        WeightingTable table = table(tables.get(0));
        List<Retrieval> all = new ArrayList<>();
        for (MethodData.Dataset flight : flights) {
            int done = all.size();
            all.add(WfmDoas.retrieve(
                    flight.id().toString(),
                    spectra(data.read(flight, settings.start(), settings.end())),
                    table,
                    settings,
                    (fraction, stage) -> progress.report((done + fraction) / flights.size(), stage)));
        }
        return new Retrievals(flights.stream().map(MethodData.Dataset::id).toList(), all);
    }

    List<Retrieval.Diagnostics> diagnostics() {
        return all.stream().map(Retrieval::diagnostics).toList();
    }

    List<Flag> flags() {
        return diagnostics().stream()
                .flatMap(retrieval -> retrieval.flags().stream())
                .toList();
    }

    Stream<String> found() {
        return diagnostics().stream()
                .map(retrieval ->
                        "Columns from " + retrieval.spectraUsed() + " of " + retrieval.spectra() + " spectra.");
    }

    private static WeightingTable table(Observations rows) {
        return new WeightingTable(new WeightingTable.Rows(
                rows.numbers(Column.SOLAR_ZENITH_DEG),
                rows.numbers(Column.GROUND_ELEVATION_M),
                rows.numbers(Column.WAVELENGTH_NM),
                rows.numbers(Column.REFERENCE_RADIANCE),
                rows.numbers(Column.WF_CH4),
                rows.numbers(Column.WF_CO2),
                Stream.of(Column.WF_H2O, Column.WF_TEMPERATURE)
                        .filter(rows::has)
                        .map(rows::numbers)
                        .toList()));
    }

    /** Rows of one time are one spectrum. Where a coarse clock stamps several alike, each repeat of a wavelength is the next's. */
    private static List<Spectrum> spectra(Observations rows) {
        List<Spectrum> spectra = new ArrayList<>();
        int row = 0;
        while (row < rows.size()) {
            long time = rows.epochMillis(row);
            List<List<Integer>> alike = new ArrayList<>();
            Map<Double, Integer> seen = new HashMap<>();
            for (; row < rows.size() && rows.epochMillis(row) == time; row++) {
                double wavelengthNm = rows.number(Column.WAVELENGTH_NM, row);
                if (!Double.isNaN(wavelengthNm)) {
                    int repeat = seen.merge(wavelengthNm, 1, Integer::sum);
                    if (repeat > alike.size()) {
                        alike.add(new ArrayList<>());
                    }
                    alike.get(repeat - 1).add(row);
                }
            }
            alike.forEach(pixels -> spectra.add(spectrum(rows, pixels)));
        }
        return spectra;
    }

    private static Spectrum spectrum(Observations rows, List<Integer> pixels) {
        return new Spectrum(
                rows.epochMillis(pixels.get(0)) / 1000.0,
                first(rows, pixels, Column.LAT),
                first(rows, pixels, Column.LON),
                first(rows, pixels, Column.SOLAR_ZENITH_DEG),
                first(rows, pixels, Column.GROUND_ELEVATION_M),
                pixels.stream()
                        .mapToDouble(row -> rows.number(Column.WAVELENGTH_NM, row))
                        .toArray(),
                pixels.stream()
                        .mapToDouble(row -> rows.number(Column.RADIANCE, row))
                        .toArray());
    }

    private static double first(Observations rows, List<Integer> pixels, Column column) {
        return pixels.stream()
                .mapToDouble(row -> rows.number(column, row))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }
}

package org.firedamp.flux.satellite;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.satellite.AnomalySettings;
import org.firedamp.science.satellite.Archive;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.science.satellite.WindLevels;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/** A job's datasets, read one chunk at a time. */
record DatasetArchive(MethodData data, AnomalySettings settings) implements Archive {
    static final String SATELLITE = "satellite";
    static final String WIND = "wind";

    List<MethodData.Dataset> ofKind(String kind) {
        return data.datasets().stream()
                .filter(dataset -> dataset.kind().equals(kind))
                .toList();
    }

    @Override
    public void readSoundings(Consumer<Soundings> reader, Progress progress) {
        scan(
                SATELLITE,
                settings.start(),
                settings.end(),
                progress,
                rows -> reader.accept(new Soundings(
                        seconds(rows),
                        rows.numbers(Column.LAT),
                        rows.numbers(Column.LON),
                        rows.numbers(Column.XCH4_PPB),
                        rows.numbers(Column.PRESSURE_HPA),
                        rows.numbers(Column.ALTITUDE_M))));
    }

    @Override
    public void readWinds(Instant from, Instant to, Consumer<WindLevels> reader, Progress progress) {
        scan(
                WIND,
                from,
                to,
                progress,
                rows -> reader.accept(new WindLevels(
                        new WindSeries(
                                WIND,
                                seconds(rows),
                                rows.numbers(Column.LAT),
                                rows.numbers(Column.LON),
                                rows.numbers(Column.HEIGHT_M),
                                rows.numbers(Column.WIND_SPEED_M_S),
                                rows.numbers(Column.WIND_FROM_DEG),
                                new double[0]),
                        rows.numbers(Column.ALTITUDE_M),
                        rows.numbers(Column.PRESSURE_HPA))));
    }

    private void scan(
            String kind,
            @Nullable Instant from,
            @Nullable Instant to,
            Progress progress,
            Consumer<Observations> reader) {
        List<MethodData.Dataset> datasets = ofKind(kind);
        for (int i = 0; i < datasets.size(); i++) {
            double fraction = (double) i / datasets.size();
            String stage = "reading " + kind + " dataset " + (i + 1) + " of " + datasets.size();
            progress.report(fraction, stage);
            data.scan(datasets.get(i), from, to, rows -> {
                progress.report(fraction, stage);
                reader.accept(rows);
            });
        }
    }

    private static double[] seconds(Observations rows) {
        return Arrays.stream(rows.epochMillis())
                .mapToDouble(millis -> millis / 1000.0)
                .toArray();
    }
}

package org.firedamp.flux.network;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.flux.flight.Faults;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.network.ColumnSeries;

/** A job's {@code column-station} datasets, whole, since the side-by-side hours may lie outside its window. */
final class StationRows {
    static final String KIND = "column-station";

    private final Map<MethodData.Dataset, List<ColumnSeries>> series = new LinkedHashMap<>();
    private final List<Observations> tables = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();

    StationRows(MethodData data) {
        for (MethodData.Dataset dataset : data.datasets()) {
            if (dataset.kind().equals(KIND)) {
                Observations rows = data.read(dataset, null, null);
                series.put(dataset, byStation(dataset, rows));
                if (rows.size() > 0) {
                    tables.add(rows);
                }
            }
        }
        if (tables.isEmpty()) {
            throw new MethodFailure("The job needs the spectrometers' XCH4, as datasets of the kind " + KIND + ".");
        }
        for (ColumnSeries station : series()) {
            String record = "The XCH4 of the station " + station.station();
            Faults.requireUnclipped(record, station.xch4Ppb());
            Faults.screen(record, station.timeS(), station.xch4Ppb()).ifPresent(flags::add);
        }
    }

    List<Flag> flags() {
        return flags;
    }

    List<ColumnSeries> series() {
        return series.values().stream().flatMap(List::stream).toList();
    }

    /** Those that hold one of these stations. */
    List<MethodData.Dataset> datasetsOf(Set<String> stations) {
        return series.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(rows -> stations.contains(rows.station())))
                .map(Map.Entry::getKey)
                .toList();
    }

    Instant first() {
        return tables.stream()
                .map(rows -> rows.time(0))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    Instant last() {
        return tables.stream()
                .map(rows -> rows.time(rows.size() - 1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The lowest station's, since one may stand on a roof or a hill. */
    OptionalDouble groundElevationM() {
        return tables.stream()
                .flatMapToDouble(rows -> Arrays.stream(rows.numbers(Column.ALTITUDE_M)))
                .filter(altitudeM -> altitudeM >= -500 && altitudeM <= 9000)
                .min();
    }

    /** Rows with no station's name take their dataset's. */
    private static List<ColumnSeries> byStation(MethodData.Dataset dataset, Observations rows) {
        Map<String, List<Integer>> byName = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> rows.text(Column.STATION, row).isBlank()
                                ? dataset.label()
                                : rows.text(Column.STATION, row),
                        TreeMap::new,
                        Collectors.toList()));
        List<ColumnSeries> stations = new ArrayList<>();
        byName.forEach((name, own) -> stations.add(new ColumnSeries(
                name,
                pick(own, row -> rows.epochMillis(row) / 1000.0),
                pick(own, row -> rows.number(Column.LAT, row)),
                pick(own, row -> rows.number(Column.LON, row)),
                pick(own, row -> rows.number(Column.XCH4_PPB, row)),
                pick(own, row -> rows.number(Column.PRESSURE_HPA, row)))));
        return stations;
    }

    private static double[] pick(List<Integer> rows, IntToDoubleFunction value) {
        return rows.stream().mapToDouble(value::applyAsDouble).toArray();
    }
}

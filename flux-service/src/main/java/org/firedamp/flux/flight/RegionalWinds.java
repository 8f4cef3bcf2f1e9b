package org.firedamp.flux.flight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/**
 * All the rows of a job's wind datasets between two times, for a method that weighs the sites itself.
 *
 * @param unused the datasets with no row in that time
 * @param fromAltitude whether a height was worked out from an altitude
 */
public record RegionalWinds(
        List<WindSeries> series, List<MethodData.Dataset> unused, List<Flag> flags, boolean fromAltitude) {

    public static RegionalWinds read(MethodData data, Instant from, Instant to, @Nullable Double groundElevationM) {
        List<WindSeries> series = new ArrayList<>();
        List<MethodData.Dataset> unused = new ArrayList<>();
        List<Flag> flags = new ArrayList<>();
        boolean fromAltitude = false;
        for (MethodData.Dataset dataset : data.datasets()) {
            if (!dataset.kind().equals("wind")) {
                continue;
            }
            Observations rows = data.read(dataset, from, to);
            if (rows.size() == 0) {
                unused.add(dataset);
                continue;
            }
            Recording recording = new Recording(List.of(dataset), rows);
            // One download may hold fixed heights and pressure levels, and the levels matter most.
            boolean altitudeOnly = IntStream.range(0, rows.size())
                    .anyMatch(row -> Double.isNaN(rows.number(Column.HEIGHT_M, row))
                            && Double.isFinite(rows.number(Column.ALTITUDE_M, row)));
            if (altitudeOnly && groundElevationM == null) {
                throw Heights.elevationNeeded(recording.label());
            }
            fromAltitude |= altitudeOnly;
            double[] speedMPerS = rows.numbers(Column.WIND_SPEED_M_S);
            double[] fromDeg = rows.numbers(Column.WIND_FROM_DEG);
            int dropouts = Faults.blankDropouts(speedMPerS, fromDeg);
            if (dropouts > 0) {
                flags.add(GroundWinds.dropoutFlag(recording, dropouts));
            }
            series.add(new WindSeries(
                    dataset.id().toString(),
                    Flight.seconds(rows),
                    rows.numbers(Column.LAT),
                    rows.numbers(Column.LON),
                    GroundWinds.heightM(recording, new FlightSettings(1, 0, groundElevationM)),
                    speedMPerS,
                    fromDeg,
                    rows.numbers(Column.BOUNDARY_LAYER_M)));
        }
        return new RegionalWinds(series, unused, flags, fromAltitude);
    }
}

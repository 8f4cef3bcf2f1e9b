package org.firedamp.flux.flight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/** The rows of a job's wind datasets that can stand for the wind at its sources. */
public final class GroundWinds {
    /** Wide enough for the four nearest cells of a global reanalysis. */
    private static final double FARTHEST_M = 50_000;

    private static final double NEAR_M = 10_000;

    private final List<WindSeries> series = new ArrayList<>();
    private final List<MethodData.Dataset> used = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();
    private final double farthestM;
    private double nearestM = Double.POSITIVE_INFINITY;

    GroundWinds(List<Recording> recordings, Vicinity vicinity, FlightSettings settings) {
        this(recordings, vicinity, settings, FARTHEST_M);
    }

    /** Every station around a span of time, for a method that weighs their distance itself. */
    public static GroundWinds around(MethodData data, Instant first, Instant last, @Nullable Double groundElevationM) {
        return new GroundWinds(
                Flight.read(data, true, first, last),
                new Vicinity(data.sources()),
                new FlightSettings(1, 0, groundElevationM),
                Double.POSITIVE_INFINITY);
    }

    private GroundWinds(List<Recording> recordings, Vicinity vicinity, FlightSettings settings, double farthestM) {
        this.farthestM = farthestM;
        recordings.forEach(recording -> add(recording, vicinity, settings));
    }

    public List<WindSeries> series() {
        return series;
    }

    /** Faults in the rows themselves. */
    public List<Flag> flags() {
        return flags;
    }

    public List<MethodData.Dataset> used() {
        return used;
    }

    /** For a flight that measured no wind of its own. */
    List<Flag> doubtsAsOnlyWind() {
        if (nearestM == Double.POSITIVE_INFINITY) {
            return List.of();
        }
        String distance = "The nearest wind was measured " + Math.round(nearestM / 1000) + " km from the source";
        if (series.isEmpty()) {
            throw new MethodFailure(
                    distance + ", and over " + Math.round(FARTHEST_M / 1000)
                            + " km it says nothing of the wind there. Check its lat and lon, or leave it out and give windSpeedMPerS and windFromDeg.");
        }
        List<Flag> doubts = new ArrayList<>(flags);
        if (nearestM > NEAR_M) {
            doubts.add(new Flag(
                    "distant-wind",
                    distance + ". The error does not allow for that: give windSpeedErrorMPerS.",
                    nearestM,
                    NEAR_M,
                    "m"));
        }
        return doubts;
    }

    private void add(Recording recording, Vicinity vicinity, FlightSettings settings) {
        Observations rows = recording.rows();
        double[] lat = rows.numbers(Column.LAT);
        double[] lon = rows.numbers(Column.LON);
        double[] speedMPerS = rows.numbers(Column.WIND_SPEED_M_S);
        double[] fromDeg = rows.numbers(Column.WIND_FROM_DEG);
        double[] boundaryLayerM = rows.numbers(Column.BOUNDARY_LAYER_M);
        for (int row = 0; row < rows.size(); row++) {
            double distanceM = vicinity.distanceM(lat[row], lon[row]);
            nearestM = Math.min(nearestM, distanceM);
            if (distanceM > farthestM) {
                speedMPerS[row] = Double.NaN;
                boundaryLayerM[row] = Double.NaN;
            }
        }
        if (!Heights.any(speedMPerS)) {
            return;
        }
        int dropouts = Faults.blankDropouts(speedMPerS, fromDeg);
        if (dropouts > 0) {
            flags.add(dropoutFlag(recording, dropouts));
        }
        series.add(new WindSeries(
                recording.ids().get(0).toString(),
                Flight.seconds(rows),
                lat,
                lon,
                heightM(recording, settings),
                speedMPerS,
                fromDeg,
                boundaryLayerM));
        used.addAll(recording.datasets());
    }

    static Flag dropoutFlag(Recording recording, int rows) {
        return new Flag(
                "wind-dropouts",
                "Winds of 0 m/s from 0° in " + recording.label() + " were taken as missing.",
                (double) rows,
                null,
                "samples");
    }

    static double[] heightM(Recording recording, FlightSettings settings) {
        Observations rows = recording.rows();
        double[] heightM =
                Heights.aboveGround(rows.numbers(Column.HEIGHT_M), rows.numbers(Column.ALTITUDE_M), settings);
        if (Heights.any(heightM)) {
            return heightM;
        }
        throw rows.has(Column.ALTITUDE_M)
                ? Heights.elevationNeeded(recording.label())
                : new MethodFailure("The wind dataset " + recording.label()
                        + " has no height. Upload it with heightM, or as kind in-situ if it was measured on board.");
    }
}

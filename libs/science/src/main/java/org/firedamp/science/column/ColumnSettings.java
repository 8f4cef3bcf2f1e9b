package org.firedamp.science.column;

import static org.firedamp.science.estimate.Bounds.check;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * The method's parameters. Stand-ins fill in for missing data and never replace a measurement.
 *
 * @param inletDelayS how late a column is logged against its position
 * @param movingAverageS length of the centred mean already applied to the columns
 * @param temperatureK unused, as is {@code pressureHpa}: a column is already an amount of gas
 * @param excludeTracks ids, from the diagnostics of a run with the same window and tracks, of tracks to leave out
 * @param tracks picked by hand, which replace the search
 * @param plumes the sources' plume picked by hand, which replaces the search on the tracks it lies in
 * @param silentSources ids of registered neighbours known not to have been emitting
 * @param flankM crosswind length of the background on each side of a plume; by default it follows the plume's width
 * @param maxDistanceM tracks further than this behind a source are not used for it
 * @param wellMixed takes the plume to fill the boundary layer, as the paper does, however young it is
 * @param columnAccuracyPercent the offset that the ground may cause, relative to the background column
 * @param windSpeedErrorMPerS systematic error, one standard deviation; by default it follows from the stations
 * @param windDirectionErrorDeg likewise
 * @param groundElevationM for winds that are given by altitude
 */
public record ColumnSettings(
        @Nullable Instant start,
        @Nullable Instant end,
        double inletDelayS,
        double movingAverageS,
        double roughnessLengthM,
        long seed,
        @Nullable Double windSpeedMPerS,
        @Nullable Double windFromDeg,
        @Nullable Double temperatureK,
        @Nullable Double pressureHpa,
        @Nullable Double boundaryLayerM,
        List<Integer> excludeTracks,
        List<TimeSpan> tracks,
        List<TimeSpan> plumes,
        List<String> silentSources,
        @Nullable Double flankM,
        double plumeThresholdSigmas,
        double maxDistanceM,
        boolean wellMixed,
        double columnAccuracyPercent,
        @Nullable Double windSpeedErrorMPerS,
        @Nullable Double windDirectionErrorDeg,
        @Nullable Double groundElevationM) {

    public static final ColumnSettings DEFAULTS = new ColumnSettings(
            null, null, 0, 0, 0.1, 0, null, null, null, null, null, List.of(), List.of(), List.of(), List.of(), null, 3,
            30_000, false, 0.1, null, null, null);

    /** 1835 ppb in the air over lowland. */
    private static final double BACKGROUND_MOLEC_CM2 = 3.8e19;

    /** Refuses, with an {@link IllegalArgumentException} that names the parameter, a value that cannot be meant. */
    public ColumnSettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        check("inletDelayS", inletDelayS, -3600, 3600);
        check("movingAverageS", movingAverageS, 0, 600);
        check("roughnessLengthM", roughnessLengthM, 1e-5, 5);
        check("windSpeedMPerS", windSpeedMPerS, 0.1, 60);
        check("windFromDeg", windFromDeg, 0, 360);
        check("temperatureK", temperatureK, 200, 340);
        check("pressureHpa", pressureHpa, 400, 1100);
        check("boundaryLayerM", boundaryLayerM, 10, 6000);
        check("flankM", flankM, 100, 50_000);
        check("plumeThresholdSigmas", plumeThresholdSigmas, 1, 100);
        check("maxDistanceM", maxDistanceM, 500, 100_000);
        check("columnAccuracyPercent", columnAccuracyPercent, 0.001, 5);
        check("windSpeedErrorMPerS", windSpeedErrorMPerS, 0, 20);
        check("windDirectionErrorDeg", windDirectionErrorDeg, 0, 45);
        check("groundElevationM", groundElevationM, -500, 9000);
        excludeTracks = List.copyOf(excludeTracks);
        tracks = List.copyOf(tracks);
        plumes = List.copyOf(plumes);
        silentSources = List.copyOf(silentSources);
    }

    double accuracyMolecCm2() {
        return columnAccuracyPercent / 100 * BACKGROUND_MOLEC_CM2;
    }

    /** The accuracy is a worst case, so the background's ripple is expected to be half of it. */
    double expectedRippleMolecCm2() {
        return accuracyMolecCm2() / 2;
    }
}

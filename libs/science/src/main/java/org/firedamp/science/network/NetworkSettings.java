package org.firedamp.science.network;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.estimate.Bounds;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * Which measurements of a network count, and how they are calibrated.
 *
 * @param start of the downwind measurements; backgrounds and side-by-side hours count wherever they lie
 * @param movingAverageS unused, as is {@code temperatureK}: a column's mass needs only the pressure
 * @param upwindStations the only ones that may give a background; by default the wind decides
 * @param downwindStations the only ones that are fitted; by default those that the plumes reach
 * @param excludePeriods times at which no station counts
 * @param silentSources ids of registered neighbours known not to have been emitting
 */
public record NetworkSettings(
        @Nullable Instant start,
        @Nullable Instant end,
        double inletDelayS,
        double movingAverageS,
        @Nullable Double temperatureK,
        @Nullable Double pressureHpa,
        List<CalibrationFactor> calibrationFactors,
        List<String> upwindStations,
        List<String> downwindStations,
        List<TimeSpan> excludePeriods,
        List<String> silentSources) {

    public static final NetworkSettings DEFAULTS =
            new NetworkSettings(null, null, 0, 0, null, null, List.of(), List.of(), List.of(), List.of(), List.of());

    /** What a station's XCH4 is multiplied by. */
    public record CalibrationFactor(String station, double factor) {
        public CalibrationFactor {
            Bounds.check("calibrationFactors: the factor of " + station, factor, 0.9, 1.1);
        }
    }

    public NetworkSettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        Bounds.check("inletDelayS", inletDelayS, -3600, 3600);
        Bounds.check("movingAverageS", movingAverageS, 0, 600);
        Bounds.check("temperatureK", temperatureK, 200, 340);
        Bounds.check("pressureHpa", pressureHpa, 400, 1100);
        if (calibrationFactors.stream()
                        .map(CalibrationFactor::station)
                        .distinct()
                        .count()
                < calibrationFactors.size()) {
            throw new IllegalArgumentException("calibrationFactors names a station twice. Give each one factor.");
        }
        calibrationFactors = List.copyOf(calibrationFactors);
        upwindStations = List.copyOf(upwindStations);
        downwindStations = List.copyOf(downwindStations);
        excludePeriods = List.copyOf(excludePeriods);
        silentSources = List.copyOf(silentSources);
    }

    /** Whether a time lies in the window, or up to a margin outside it. */
    boolean isNearWindow(double timeS, double marginS) {
        return (start == null || timeS >= TimeSpan.seconds(start) - marginS)
                && (end == null || timeS <= TimeSpan.seconds(end) + marginS);
    }

    boolean excludes(double timeS) {
        return excludePeriods.stream()
                .anyMatch(span -> timeS >= TimeSpan.seconds(span.start()) && timeS <= TimeSpan.seconds(span.end()));
    }
}

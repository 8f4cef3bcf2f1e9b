package org.firedamp.science.plane;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.estimate.Bounds;
import org.firedamp.science.estimate.StandIns;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that put a flight on its plane. The five stand-ins, {@code windSpeedMPerS} to {@code boundaryLayerM},
 * fill in for missing data and never replace a measurement.
 *
 * @param inletDelayS how long after the air enters the inlet the analyser logs it
 * @param movingAverageS length of the centred mean that the analyser or an AirCore has applied to the gas
 * @param seed of the inverse Gaussian's starts; kriging draws no random numbers
 * @param backgroundPpm replaces the background that the legs' ends give
 * @param excludeLegs ids, from the diagnostics of a run with the same window, of legs to leave out
 * @param silentSources ids of registered neighbours known not to have been emitting
 * @param windSpeedErrorMPerS systematic error, one standard deviation; by default it follows from the wind's origin
 * @param windDirectionErrorDeg likewise
 */
public record PlaneSettings(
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
        @Nullable Double backgroundPpm,
        List<Integer> excludeLegs,
        List<String> silentSources,
        @Nullable Double windSpeedErrorMPerS,
        @Nullable Double windDirectionErrorDeg) {

    public static final PlaneSettings DEFAULTS = of(0, 0.1);

    /** Refuses, with an {@link IllegalArgumentException} that names the parameter, a value that cannot be meant. */
    public PlaneSettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        Bounds.check("inletDelayS", inletDelayS, -3600, 3600);
        Bounds.check("movingAverageS", movingAverageS, 0, 600);
        Bounds.check("roughnessLengthM", roughnessLengthM, 1e-5, 5);
        StandIns.check(windSpeedMPerS, windFromDeg, temperatureK, pressureHpa, boundaryLayerM);
        Bounds.check("backgroundPpm", backgroundPpm, -100, 100);
        Bounds.check("windSpeedErrorMPerS", windSpeedErrorMPerS, 0, 20);
        Bounds.check("windDirectionErrorDeg", windDirectionErrorDeg, 0, 45);
        excludeLegs = List.copyOf(excludeLegs);
        silentSources = List.copyOf(silentSources);
    }

    /** The defaults, but for the two parameters that most flights need. */
    public static PlaneSettings of(double movingAverageS, double roughnessLengthM) {
        return new PlaneSettings(
                null,
                null,
                0,
                movingAverageS,
                roughnessLengthM,
                0,
                null,
                null,
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                null,
                null);
    }
}

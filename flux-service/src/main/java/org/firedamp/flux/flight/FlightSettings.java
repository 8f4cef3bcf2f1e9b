package org.firedamp.flux.flight;

import org.jspecify.annotations.Nullable;

/** The parameters that prepare a flight's data, whichever method then takes it. */
public record FlightSettings(
        double calibrationGain,
        double calibrationOffsetPpm,
        @Nullable Double groundElevationM) {

    public static final FlightSettings DEFAULTS = new FlightSettings(1, 0, null);

    public FlightSettings {
        requireWithin("calibrationGain", calibrationGain, 0.5, 2);
        requireWithin("calibrationOffsetPpm", calibrationOffsetPpm, -100, 100);
        if (groundElevationM != null) {
            requireWithin("groundElevationM", groundElevationM, -500, 9000);
        }
    }

    private static void requireWithin(String name, double value, double least, double most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    name + " is " + value + " and must be from " + least + " to " + most + ".");
        }
    }
}

package org.firedamp.flux.flight;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/** The parameters that prepare a flight's data, whichever method then takes it. */
public record FlightSettings(
        double calibrationGain,
        double calibrationOffsetPpm,
        @Nullable Double groundElevationM) {

    public static final FlightSettings DEFAULTS = new FlightSettings(1, 0, null);

    public FlightSettings {
        Bounds.check("calibrationGain", calibrationGain, 0.5, 2);
        Bounds.check("calibrationOffsetPpm", calibrationOffsetPpm, -100, 100);
        Bounds.check("groundElevationM", groundElevationM, -500, 9000);
    }
}

package org.firedamp.science.particle;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * How winds are read. The wind and the boundary layer stand in for missing data, and never replace a measurement.
 *
 * @param groundElevationM for rows that give only an altitude above the sea
 */
public record MeteorologySettings(
        double roughnessLengthM,
        @Nullable Double windSpeedMPerS,
        @Nullable Double windFromDeg,
        @Nullable Double boundaryLayerM,
        @Nullable Double groundElevationM) {

    public static final MeteorologySettings DEFAULTS = new MeteorologySettings(0.1, null, null, null, null);

    public MeteorologySettings {
        Bounds.check("roughnessLengthM", roughnessLengthM, 1e-5, 5);
        Bounds.check("windSpeedMPerS", windSpeedMPerS, 0.1, 60);
        Bounds.check("windFromDeg", windFromDeg, 0, 360);
        Bounds.check("boundaryLayerM", boundaryLayerM, 10, 6000);
        Bounds.check("groundElevationM", groundElevationM, -500, 9000);
    }
}

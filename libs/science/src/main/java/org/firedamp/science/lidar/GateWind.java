package org.firedamp.science.lidar;

import org.firedamp.science.wind.Wind;

/** What one range gate of a conical scan gave. */
public sealed interface GateWind {
    /** @param sigmaMPerS the standard error of a horizontal component, from the scatter of the beams about the fit */
    record Retrieved(Wind wind, double upMPerS, double sigmaMPerS, int beams) implements GateWind {}

    enum Rejected implements GateWind {
        TOO_FEW_BEAMS,
        ONE_SIDED,
        NOISY,
        BLIND_ZONE
    }
}

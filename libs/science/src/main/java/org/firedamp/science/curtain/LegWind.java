package org.firedamp.science.curtain;

import java.util.Locale;
import org.firedamp.science.wind.Wind;

/** The wind on a leg: its mean, where it came from, and its systematic errors. */
record LegWind(Wind mean, Origin origin, double speedErrorMPerS, double directionErrorDeg, double scatterDeg) {
    LegWind withDirectionError(double errorDeg) {
        return new LegWind(mean, origin, speedErrorMPerS, errorDeg, scatterDeg);
    }

    /** From the most certain to the least. */
    enum Origin {
        ON_BOARD,
        WIND_DATASET,
        OTHER_LEGS,
        PARAMETER;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}

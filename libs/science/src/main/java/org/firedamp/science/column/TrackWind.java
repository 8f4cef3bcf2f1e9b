package org.firedamp.science.column;

import java.util.List;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;
import org.jspecify.annotations.Nullable;

/**
 * The wind that carried the plume to one track. Errors are one standard deviation.
 *
 * @param speedError relative
 * @param boundaryLayerM NaN where the wind is a parameter
 * @param stations none where the wind is a parameter
 * @param stretch as in {@link WindProfile.Carried}
 */
record TrackWind(
        Wind wind,
        double speedError,
        double directionErrorDeg,
        double boundaryLayerM,
        @Nullable LayerOrigin layerOrigin,
        double stretch,
        List<Share> stations,
        Paper paper) {

    enum LayerOrigin {
        DATASET,
        PARAMETER,
        ASSUMED
    }

    record Share(Position position, double distanceM, double weight, Wind wind) {}

    /** The paper's wind (section 2.2.2): the plain mean of the gates, and the scatter of all that went into it. */
    record Paper(Wind wind, double speedScatterMPerS, double directionScatterDeg) {}
}

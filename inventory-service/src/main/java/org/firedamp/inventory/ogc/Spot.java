package org.firedamp.inventory.ogc;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a feature is.
 *
 * @param start null where its time has no known beginning; likewise {@code end}
 * @param gaps how many of its groups of numbers are missing, from 0 to 8
 */
record Spot(
        String id,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable Instant start,
        @Nullable Instant end,
        int gaps) {

    /**
     * The features' order, and the cursor of their pages. The most complete come first, since QGIS takes the layer's
     * geometry and field types from the first ten, and reads a field that is null in all of those as text.
     */
    String place() {
        return (lat == null ? 9 : gaps) + "." + id;
    }
}

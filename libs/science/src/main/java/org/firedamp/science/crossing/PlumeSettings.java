package org.firedamp.science.crossing;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * What is known beforehand of the plume's depth and height. What is absent stays uncertain, and widens the interval.
 *
 * @param releaseHeightM above the ground, once the plume has stopped rising
 * @param releaseHeightErrorM one standard deviation; 30 % of the height if absent
 */
public record PlumeSettings(
        @Nullable StabilityClass stabilityClass,
        @Nullable Double releaseHeightM,
        @Nullable Double releaseHeightErrorM) {
    public static final PlumeSettings UNKNOWN = new PlumeSettings(null, null, null);

    public PlumeSettings {
        Bounds.check("releaseHeightM", releaseHeightM, 0, 1000);
        Bounds.check("releaseHeightErrorM", releaseHeightErrorM, 0, 500);
    }
}

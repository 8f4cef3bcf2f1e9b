package org.firedamp.science.crossing;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The plume's shape in height.
 *
 * @param verticalShape {@code reflected-gaussian} or {@code mixed-layer}
 * @param plumeTopM the top of a mixed layer; that of the boundary layer if absent
 */
public record SingleTransectSettings(
        String verticalShape, @Nullable Double plumeTopM) {
    static final String GAUSSIAN = "reflected-gaussian";
    static final String MIXED = "mixed-layer";
    public static final SingleTransectSettings DEFAULTS = new SingleTransectSettings(GAUSSIAN, null);

    public SingleTransectSettings {
        if (!GAUSSIAN.equals(verticalShape) && !MIXED.equals(verticalShape)) {
            throw new IllegalArgumentException(
                    "verticalShape is '" + verticalShape + "' and must be " + GAUSSIAN + " or " + MIXED + ".");
        }
        Bounds.check("plumeTopM", plumeTopM, 2, 6000);
    }

    boolean mixed() {
        return verticalShape.equals(MIXED);
    }
}

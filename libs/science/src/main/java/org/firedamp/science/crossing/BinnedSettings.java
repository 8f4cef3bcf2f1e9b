package org.firedamp.science.crossing;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/** The size of the plane's cells. What is absent follows from the size of the plume. */
public record BinnedSettings(
        @Nullable Double cellWidthM, @Nullable Double cellHeightM) {
    public static final BinnedSettings DEFAULTS = new BinnedSettings(null, null);

    public BinnedSettings {
        Bounds.check("cellWidthM", cellWidthM, 1, 5000);
        Bounds.check("cellHeightM", cellHeightM, 0.5, 1000);
    }
}

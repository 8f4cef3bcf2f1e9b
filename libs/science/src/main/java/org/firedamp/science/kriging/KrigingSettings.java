package org.firedamp.science.kriging;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of kriging, beside those of the plane.
 *
 * @param horizontalRangeM of the spherical variogram; fitted if absent
 * @param verticalRangeM likewise
 */
public record KrigingSettings(
        @Nullable Double horizontalRangeM, @Nullable Double verticalRangeM) {
    public static final KrigingSettings DEFAULTS = new KrigingSettings(null, null);

    public KrigingSettings {
        Bounds.check("horizontalRangeM", horizontalRangeM, 0.5, 10_000);
        Bounds.check("verticalRangeM", verticalRangeM, 0.5, 10_000);
    }
}

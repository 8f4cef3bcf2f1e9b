package org.firedamp.science.gaussian;

import org.firedamp.science.estimate.Bounds;

/**
 * The parameters of the fit, beside those of the plane.
 *
 * @param starts random plumes from which the search sets out
 */
public record GaussianSettings(int starts) {
    public static final GaussianSettings DEFAULTS = new GaussianSettings(1000);

    public GaussianSettings {
        Bounds.check("starts", (double) starts, 20, 10_000);
    }
}

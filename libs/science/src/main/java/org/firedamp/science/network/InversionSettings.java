package org.firedamp.science.network;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The regularisation, and the errors that the data cannot show. Each error is one standard deviation.
 *
 * @param lambda replaces the L-curve's corner
 * @param scalePrior lets the data set the prior's level, so that only its pattern is held
 * @param priorErrorPercent of each source's share of the prior
 * @param windSpeedErrorMPerS 0.5 by default, which is the ensemble's, and twice that for an extrapolated wind
 * @param windDirectionErrorDeg likewise, from 3
 * @param transportErrorPercent of all sensitivities together: by default 3 with an ensemble and 25 without
 * @param calibrationErrorPpb of each station: by default 0.4 if calibrated here and 1 if not
 */
public record InversionSettings(
        @Nullable Double lambda,
        boolean scalePrior,
        double priorErrorPercent,
        @Nullable Double windSpeedErrorMPerS,
        @Nullable Double windDirectionErrorDeg,
        @Nullable Double transportErrorPercent,
        @Nullable Double calibrationErrorPpb) {

    public static final InversionSettings DEFAULTS = new InversionSettings(null, true, 50, null, null, null, null);

    public InversionSettings {
        Bounds.check("lambda", lambda, 0.01, 1000);
        Bounds.check("priorErrorPercent", priorErrorPercent, 1, 1000);
        Bounds.check("windSpeedErrorMPerS", windSpeedErrorMPerS, 0, 20);
        Bounds.check("windDirectionErrorDeg", windDirectionErrorDeg, 0, 45);
        Bounds.check("transportErrorPercent", transportErrorPercent, 0, 200);
        Bounds.check("calibrationErrorPpb", calibrationErrorPpb, 0, 50);
    }
}

package org.firedamp.science.network;

import java.util.List;
import java.util.Objects;
import org.firedamp.science.transport.Sensitivities.Cause;

/**
 * The standard deviations that a job's settings and inputs come to.
 *
 * @param causes of each pair of members
 * @param transportShare of all sensitivities together
 * @param backgroundPpb by which the background differs between two stations, beyond the travel time
 */
record ErrorLevels(
        List<Cause> causes,
        double windSpeedMPerS,
        double windDirectionDeg,
        double transportShare,
        double calibrationPpb,
        double backgroundPpb) {

    /** What is known of the inputs. */
    record Inputs(boolean ensemble, boolean travelTime, boolean windExtrapolated, boolean calibrated) {}

    /** Two of seven members a step away from the rest give a standard deviation of this many steps. */
    private static final double ENSEMBLE_SIGMA_STEPS = Math.sqrt(2.0 / 6);

    /** The default without an ensemble lies amid the 20 to 36 % in Table 2 of Luther et al. (2022). */
    static ErrorLevels of(List<Cause> causes, Inputs inputs, InversionSettings settings) {
        double doubt = inputs.windExtrapolated() ? 2 : 1;
        return new ErrorLevels(
                causes,
                Objects.requireNonNullElse(settings.windSpeedErrorMPerS(), 0.5 * doubt),
                Objects.requireNonNullElse(settings.windDirectionErrorDeg(), 3 * doubt),
                Objects.requireNonNullElse(settings.transportErrorPercent(), inputs.ensemble() ? 3.0 : 25.0) / 100,
                Objects.requireNonNullElse(settings.calibrationErrorPpb(), inputs.calibrated() ? 0.4 : 1.0),
                inputs.travelTime() ? 0.6 : 2);
    }

    ErrorLevels withCalibrationPpb(double ppb) {
        return new ErrorLevels(causes, windSpeedMPerS, windDirectionDeg, transportShare, ppb, backgroundPpb);
    }

    /** The error of a cause, in the ensemble's steps. */
    double steps(Cause cause) {
        return switch (cause) {
            case WIND_DIRECTION -> windDirectionDeg / cause.step();
            case WIND_SPEED -> windSpeedMPerS / cause.step();
            case BOUNDARY_LAYER -> ENSEMBLE_SIGMA_STEPS;
        };
    }
}

package org.firedamp.science.gaussian;

import org.apache.commons.math3.special.Erf;
import org.firedamp.science.plane.FlightPlane;

/**
 * The reflected plume of Andersen et al., Eq. 1, on the plane.
 *
 * @param integralPpmM2 the enhancement integrated over the plane: the paper's Q V / (u M)
 * @param leftM of its centre, from the wind's line through the sources
 */
public record GaussianPlume(double integralPpmM2, double sigmaYM, double sigmaZM, double heightM, double leftM) {
    private static final int STEPS = 400;

    /** The wind is the mean over the plume's own heights, not the mast's. */
    public double kgPerHour(FlightPlane plane) {
        double fromM = Math.max(0, heightM - 6 * sigmaZM);
        double stepM = (heightM + 6 * sigmaZM - fromM) / STEPS;
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            double atM = fromM + (i + 0.5) * stepM;
            sum += (bell((atM - heightM) / sigmaZM) + bell((atM + heightM) / sigmaZM)) * plane.kgPerHourPerPpmM2(atM);
        }
        return integralPpmM2 * sum * stepM / (Math.sqrt(2 * Math.PI) * sigmaZM);
    }

    /** The share of the plume that lies between the legs' ends and under the plane's top. */
    double shareInside(FlightPlane.Outline flown) {
        return between((flown.rightM() - leftM) / sigmaYM, (flown.leftM() - leftM) / sigmaYM)
                * between((-flown.topM() - heightM) / sigmaZM, (flown.topM() - heightM) / sigmaZM);
    }

    private static double bell(double sigmas) {
        return Math.exp(-sigmas * sigmas / 2);
    }

    private static double between(double fromSigmas, double toSigmas) {
        return Erf.erf(fromSigmas / Math.sqrt(2), toSigmas / Math.sqrt(2)) / 2;
    }
}

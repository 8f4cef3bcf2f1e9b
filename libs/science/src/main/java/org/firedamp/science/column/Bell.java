package org.firedamp.science.column;

import org.apache.commons.math3.special.Erf;

/** A Gaussian of unit area across the wind. */
record Bell(double centreM, double sigmaM) {
    private static final double CUT_OFF_SIGMAS = 4.5;

    double perM(double acrossM) {
        double z = (acrossM - centreM) / sigmaM;
        return Math.abs(z) > CUT_OFF_SIGMAS ? 0 : Math.exp(-z * z / 2) / (Math.sqrt(2 * Math.PI) * sigmaM);
    }

    double[] perM(double[] acrossM) {
        double[] values = new double[acrossM.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = perM(acrossM[i]);
        }
        return values;
    }

    double shareBetween(double fromM, double toM) {
        return shareBelow(toM) - shareBelow(fromM);
    }

    private double shareBelow(double acrossM) {
        double z = (acrossM - centreM) / sigmaM;
        return Math.abs(z) > CUT_OFF_SIGMAS ? (z > 0 ? 1 : 0) : (1 + Erf.erf(z / Math.sqrt(2))) / 2;
    }
}

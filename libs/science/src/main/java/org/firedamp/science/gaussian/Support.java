package org.firedamp.science.gaussian;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.Points;

/**
 * What a plume rests on.
 *
 * @param oneLevelShare of its methane along the flight that lies on the strongest level
 * @param samples the number of equal points that would carry as much of the fit
 */
record Support(double oneLevelShare, double samples) {
    private static final double MOST_ON_ONE_LEVEL = 0.8;
    private static final double FEWEST_SAMPLES = 8;

    /** The enhancement, fitted or measured, is given at each of the legs' points. */
    static Support of(double[] ppm, FlightPlane plane) {
        Points points = plane.points();
        int[] onLegs = points.onLegs().toArray();
        double[] levelsM = plane.outline().levelsM();
        double[] onLevel = new double[levelsM.length];
        for (int i = 0; i < ppm.length; i++) {
            double heightM = points.heightM()[onLegs[i]];
            int level = 0;
            while (level < levelsM.length - 1 && heightM > (levelsM[level] + levelsM[level + 1]) / 2) {
                level++;
            }
            onLevel[level] += ppm[i];
        }
        double total = Arrays.stream(onLevel).map(sum -> Math.max(0, sum)).sum();
        double fourth = Arrays.stream(ppm).map(value -> Math.pow(value, 4)).sum();
        return total > 0
                ? new Support(StatUtils.max(onLevel) / total, Math.pow(StatUtils.sumSq(ppm), 2) / fourth)
                : new Support(1, 0);
    }

    boolean isNeedle() {
        return oneLevelShare > MOST_ON_ONE_LEVEL || samples < FEWEST_SAMPLES;
    }
}

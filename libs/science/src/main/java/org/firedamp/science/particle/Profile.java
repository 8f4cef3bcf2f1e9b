package org.firedamp.science.particle;

import java.util.Arrays;
import java.util.List;
import org.firedamp.science.wind.Wind;

/** The wind in equal slices of the boundary layer, from the ground up, on the plane's axes. */
record Profile(double[] eastMPerS, double[] northMPerS, double layerM) {
    static final int LEVELS = 16;

    static Profile of(List<Wind> levels, double layerM) {
        return new Profile(
                levels.stream().mapToDouble(Wind::eastMPerS).toArray(),
                levels.stream().mapToDouble(Wind::northMPerS).toArray(),
                layerM);
    }

    /** The weighted vector mean. */
    static Profile blend(List<Profile> profiles, double[] weights) {
        double total = 0;
        for (int i = 0; i < profiles.size(); i++) {
            total += weights[i];
        }
        double[] east = new double[LEVELS];
        double[] north = new double[LEVELS];
        double layerM = 0;
        for (int i = 0; i < profiles.size(); i++) {
            Profile profile = profiles.get(i);
            double weight = weights[i] / total;
            for (int level = 0; level < LEVELS; level++) {
                east[level] += weight * profile.eastMPerS[level];
                north[level] += weight * profile.northMPerS[level];
            }
            layerM += weight * profile.layerM;
        }
        return new Profile(east, north, layerM);
    }

    Wind mean() {
        return new Wind(
                Arrays.stream(eastMPerS).sum() / LEVELS,
                Arrays.stream(northMPerS).sum() / LEVELS);
    }
}

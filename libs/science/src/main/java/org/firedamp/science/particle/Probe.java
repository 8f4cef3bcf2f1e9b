package org.firedamp.science.particle;

import org.firedamp.science.geodesy.LocalPlane;
import org.jspecify.annotations.Nullable;

/**
 * Counts the particles above a place or around a point. Each is spread over a disc that widens with its age, which
 * stands for the meander of the wind.
 *
 * @param heightM of a point; absent for the whole column
 * @param timeS the middles of the means that are wanted
 */
record Probe(LocalPlane.Point place, @Nullable Double heightM, double[] timeS) {
    private static final double NARROWEST_M = 50;

    /** The kernel (1 - r²/R²)³ has a variance of R²/10 on each axis, and an integral of πR²/4. */
    private static final double RADIUS_SQUARED_OVER_VARIANCE = 10;

    /** A point averages over this share of the layer above and below it. */
    private static final double HALF_DEPTH = 0.025;

    /** Particles in each square metre of a column, or in each cubic metre around a point. */
    double density(Swarm swarm, int step, double meanderMPerS, double layerM) {
        double middle = heightM == null ? 0.5 : heightM / layerM;
        if (middle > 1) {
            return 0;
        }
        double bottom = heightM == null ? 0 : Math.max(0, middle - HALF_DEPTH);
        double top = heightM == null ? 1 : Math.min(1, middle + HALF_DEPTH);
        double sum = 0;
        for (int i = 0; i < swarm.size(); i++) {
            double east = swarm.eastM(i) - place.eastM();
            double north = swarm.northM(i) - place.northM();
            double meanderM = meanderMPerS * swarm.ageS(i, step);
            double radiusM2 = RADIUS_SQUARED_OVER_VARIANCE * (NARROWEST_M * NARROWEST_M + meanderM * meanderM);
            double inside = radiusM2 - east * east - north * north;
            if (inside > 0 && swarm.share(i) >= bottom && swarm.share(i) <= top) {
                double squared = radiusM2 * radiusM2;
                sum += inside * inside * inside / (squared * squared);
            }
        }
        double perM2 = 4 / Math.PI * sum;
        return heightM == null ? perM2 : perM2 / ((top - bottom) * layerM);
    }
}

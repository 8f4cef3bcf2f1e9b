package org.firedamp.science.crossing;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.firedamp.science.curtain.WindProfile;

/**
 * A plume's shape in height on one plane: a Gaussian reflected at the ground and at a lid, which becomes a mixed layer
 * as it deepens.
 */
final class Profile {
    private static final int QUANTILES = 32;
    private static final double[] NORMAL = IntStream.range(0, QUANTILES)
            .mapToDouble(k -> new NormalDistribution(null, 0, 1).inverseCumulativeProbability((k + 0.5) / QUANTILES))
            .toArray();

    /** Beyond this many lids in depth, the reflections add up to an even layer within 0.2 %. */
    private static final double MIXED = 1.2;

    final double centreM;
    final double sigmaM;
    final double lidM;

    /** The mean height of the methane. */
    final double meanHeightM;

    private final WindProfile wind;
    private final double transportMPerS;

    /** An infinite {@code sigmaM} makes a mixed layer. */
    Profile(double centreM, double sigmaM, double lidM, WindProfile wind) {
        this.centreM = Math.min(centreM, 0.9 * lidM);
        this.sigmaM = sigmaM;
        this.lidM = lidM;
        this.wind = wind;
        double heights = 0;
        double speeds = 0;
        for (int k = 0; k < QUANTILES; k++) {
            double heightM = sigmaM > MIXED * lidM
                    ? lidM * (k + 0.5) / QUANTILES
                    : Math.abs(Math.IEEEremainder(this.centreM + sigmaM * NORMAL[k], 2 * lidM));
            heights += heightM;
            speeds += wind.speedMPerS(heightM);
        }
        meanHeightM = heights / QUANTILES;
        transportMPerS = speeds / QUANTILES;
    }

    /** The share of the rate that passes in one metre of height. */
    double perM(double heightM) {
        return perM(heightM, 1);
    }

    /** Likewise a little before or behind the plane, where the plume is this many times as deep. */
    double perM(double heightM, double deepening) {
        return heightM > lidM ? 0 : density(heightM, sigmaM * deepening) * wind.speedMPerS(heightM) / transportMPerS;
    }

    private double density(double heightM, double depthM) {
        if (depthM > MIXED * lidM) {
            return 1 / lidM;
        }
        double sum = 0;
        for (int image = -3; image <= 3; image++) {
            sum += bell((heightM - centreM + 2 * image * lidM) / depthM)
                    + bell((heightM + centreM + 2 * image * lidM) / depthM);
        }
        return sum / (Math.sqrt(2 * Math.PI) * depthM);
    }

    private static double bell(double sigmas) {
        return Math.abs(sigmas) > 8 ? 0 : Math.exp(-sigmas * sigmas / 2);
    }

    double topM() {
        return Math.min(lidM, centreM + 4 * sigmaM);
    }
}

package org.firedamp.science.column;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindField;

/**
 * One station's winds at one time.
 *
 * @param gates lowest first
 * @param boundaryLayerM NaN where the file gives none
 */
record WindProfile(double timeS, List<Gate> gates, double boundaryLayerM) {
    private static final int LEVELS = 60;
    private static final double STEEPEST_SHEAR = 0.5;

    record Gate(double heightM, Wind wind) {}

    /**
     * The wind that carries a plume.
     *
     * @param stretch the logarithm of the ratio of heights bridged beyond the gates, averaged over the plume
     */
    record Carried(Wind wind, double stretch) {}

    List<Gate> gatesBelow(double topM) {
        return gates.stream().filter(gate -> gate.heightM() <= topM).toList();
    }

    /**
     * The mean over a layer, weighted by a plume from the ground that reflects at its top.
     *
     * @param depthM the plume's standard deviation in height; infinite for one that is well mixed
     */
    Optional<Carried> carrying(double topM, double depthM, double roughnessLengthM) {
        List<Gate> inside = gatesBelow(topM);
        if (inside.isEmpty()) {
            return Optional.empty();
        }
        double shear = shearExponent(inside);
        double reachM = Math.min(topM, 4 * depthM);
        Wind sum = new Wind(0, 0);
        double stretch = 0;
        double weights = 0;
        int above = 0;
        for (int level = 0; level < LEVELS; level++) {
            double heightM = reachM * (level + 0.5) / LEVELS;
            while (above < inside.size() && inside.get(above).heightM() < heightM) {
                above++;
            }
            double weight = plumeAt(heightM, topM, depthM);
            Gate lower = inside.get(Math.max(0, above - 1));
            Gate upper = inside.get(Math.min(inside.size() - 1, above));
            if (above == 0 || above == inside.size()) {
                double ratio = heightM / lower.heightM();
                double factor = Double.isNaN(shear)
                        ? WindField.logLaw(heightM, lower.heightM(), roughnessLengthM)
                        : Math.pow(ratio, shear);
                sum = sum.plus(lower.wind().times(weight * factor));
                stretch += weight * Math.abs(Math.log(ratio));
            } else {
                double share = (heightM - lower.heightM()) / (upper.heightM() - lower.heightM());
                sum = sum.plus(lower.wind().times(weight * (1 - share)))
                        .plus(upper.wind().times(weight * share));
            }
            weights += weight;
        }
        return Optional.of(new Carried(sum.times(1 / weights), stretch / weights));
    }

    private static double plumeAt(double heightM, double topM, double depthM) {
        if (depthM > 1.5 * topM) {
            return 1;
        }
        double sum = 0;
        for (int image = -2; image <= 2; image++) {
            double z = (heightM + 2 * image * topM) / depthM;
            sum += Math.exp(-z * z / 2);
        }
        return sum;
    }

    /** Of the power law that the gates follow, or NaN where they are too few or too close to show one. */
    private static double shearExponent(List<Gate> gates) {
        if (gates.size() < 3
                || gates.get(gates.size() - 1).heightM() < 2 * gates.get(0).heightM()) {
            return Double.NaN;
        }
        SimpleRegression line = new SimpleRegression();
        gates.forEach(gate -> line.addData(
                Math.log(gate.heightM()), Math.log(Math.max(0.1, gate.wind().speedMPerS()))));
        return Math.max(0, Math.min(STEEPEST_SHEAR, line.getSlope()));
    }
}

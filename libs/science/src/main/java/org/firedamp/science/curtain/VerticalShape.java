package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A plume's shape in height, used only where no leg was flown and to judge how much the legs scatter.
 *
 * @param power 2 for a Gaussian; less for the sharper profile of a plume that hugs the ground
 * @param probability of this shape, given the legs
 */
record VerticalShape(double centreM, double sigmaM, double power, double lidM, double probability) {
    /** Centre height in sigmas, power, and prior probability. Shafts emit near the ground, but a warm plume rises. */
    private static final double[][] FORMS = {
        {0, 1.4, 0.2},
        {0, 2, 0.35},
        {0.7, 2, 0.15},
        {1, 2, 0.1},
        {1.4, 2, 0.08},
        {2, 2, 0.05},
        {2.7, 2, 0.03},
        {3.6, 2, 0.02},
        {5, 2, 0.02}
    };

    private static final double DEPTH_LOG_SIGMA = 0.6;
    private static final double PRIOR_LEGS = 3;

    /** The depth expected of a plume in a slightly unstable boundary layer (Briggs 1973), plus the height of release. */
    static double usualDepthM(double distanceM) {
        return 0.08 * distanceM / Math.sqrt(1 + 2e-4 * distanceM) + Math.min(15, 0.05 * distanceM);
    }

    /** Reflected at the ground and at the lid. */
    double at(double heightM) {
        if (sigmaM > 1.2 * lidM) {
            return 1;
        }
        double sum = 0;
        for (int image = -2; image <= 2; image++) {
            sum += bell(heightM - centreM + 2 * image * lidM) + bell(heightM + centreM + 2 * image * lidM);
        }
        return sum;
    }

    private double bell(double offM) {
        double z = Math.abs(offM) / sigmaM;
        return z > 12 ? 1e-30 : Math.exp(-(power == 2 ? z * z : Math.pow(z, power)) / 2);
    }

    /** Legs under this load say little about the shape, being lost in noise or in the plume's ragged edge. */
    static double floor(double[] load, double noise) {
        return Math.max(1e-12, 0.04 * StatUtils.max(load) + 3 * noise);
    }

    /** How many of the legs stand clear of the floor. */
    static double informativeLegs(double[] load, double floor) {
        return Arrays.stream(load)
                .filter(value -> value > 0)
                .map(value -> Math.pow(value / (value + floor), 2))
                .sum();
    }

    /**
     * The shapes that the legs allow, with probabilities that add up to one.
     *
     * @param scatter of one pass, expected beforehand; a steady plume overrules it
     */
    static List<VerticalShape> posterior(
            double[] heightM, double[] load, double floor, double scatter, double distanceM, double lidM) {
        double draws = PRIOR_LEGS + Math.max(0, informativeLegs(load, floor) - 1);
        List<VerticalShape> shapes = new ArrayList<>();
        for (double[] form : FORMS) {
            for (int step = -18; step <= 20; step++) {
                double logDepth = 0.12 * step;
                double sigmaM =
                        usualDepthM(distanceM) * Math.exp(logDepth) / Math.hypot(1, form[0]) * (form[1] < 2 ? 0.7 : 1);
                VerticalShape shape =
                        new VerticalShape(Math.min(form[0] * sigmaM, 0.9 * lidM), sigmaM, form[1], lidM, 0);
                double misfit =
                        StatUtils.sumSq(shape.residuals(heightM, load, floor).logs());
                double odds = form[2]
                        * Math.exp(-Math.pow(logDepth / DEPTH_LOG_SIGMA, 2) / 2)
                        * Math.pow(1 + misfit / (PRIOR_LEGS * scatter * scatter), -draws / 2);
                shapes.add(shape.with(odds + Double.MIN_NORMAL));
            }
        }
        double least = 1e-3
                * shapes.stream().mapToDouble(VerticalShape::probability).max().orElseThrow();
        shapes.removeIf(shape -> shape.probability < least);
        double sum = shapes.stream().mapToDouble(VerticalShape::probability).sum();
        return shapes.stream().map(shape -> shape.with(shape.probability / sum)).toList();
    }

    private VerticalShape with(double newProbability) {
        return new VerticalShape(centreM, sigmaM, power, lidM, newProbability);
    }

    /** Each leg's residual in logarithms, and how fully a relative change in the plume would show in it. */
    record Residuals(double[] logs, double[] sensitivity) {}

    /** After scaling the shape to the legs by a few Gauss-Newton steps. */
    Residuals residuals(double[] heightM, double[] load, double floor) {
        double[] model = Arrays.stream(heightM).map(this::at).toArray();
        double scale = Math.max(0, StatUtils.sum(load)) / StatUtils.sum(model);
        double[] logs = new double[load.length];
        double[] sensitivity = new double[load.length];
        for (int round = 0; round < 3; round++) {
            double pull = 0;
            for (int leg = 0; leg < load.length; leg++) {
                logs[leg] = Math.log((Math.max(load[leg], -floor / 2) + floor) / (scale * model[leg] + floor));
                sensitivity[leg] = scale * model[leg] / (scale * model[leg] + floor);
                pull += sensitivity[leg] * logs[leg];
            }
            scale *= Math.exp(Math.max(-1, Math.min(1, pull / (StatUtils.sumSq(sensitivity) + 1e-9))));
        }
        return new Residuals(logs, sensitivity);
    }
}

package org.firedamp.science.simulation;

import java.util.Arrays;

/**
 * The crosswind integral C of a unit source's plume, from u(z) ∂C/∂x = ∂/∂z (K ∂C/∂z) with no flux through the ground
 * or the inversion. Finite volumes conserve ∫ u C dz. K grows with the plume's age as in Taylor (1921), and falls
 * towards the ground, so the profile is not a Gaussian.
 */
final class VerticalMixing {
    private static final int CELLS = 120;
    private static final int STEPS = 480;
    private static final double LOG_STEP = 0.025;
    private static final double LAGRANGIAN_TIME_S = 200;

    private final double topM;
    private final double[][] secondsPerM2 = new double[STEPS][];

    VerticalMixing(Weather weather, double sourceHeightM) {
        topM = weather.boundaryLayerM();
        double[] flow = new double[CELLS];
        Arrays.setAll(flow, i -> weather.speedAt(heightM(i + 0.5)) * (heightM(i + 1) - heightM(i)));
        int source = Math.min(CELLS - 1, (int) cell(sourceHeightM));
        secondsPerM2[0] = new double[CELLS];
        secondsPerM2[0][source] = 1 / flow[source];
        double sigmaW = weather.verticalIntensity() * weather.windSpeedMPerS();
        for (int step = 1; step < STEPS; step++) {
            double stepM = Math.exp(step * LOG_STEP) - Math.exp((step - 1) * LOG_STEP);
            double ageS = Math.exp((step - 0.5) * LOG_STEP) / weather.windSpeedMPerS();
            double diffusivity = -sigmaW * sigmaW * LAGRANGIAN_TIME_S * Math.expm1(-ageS / LAGRANGIAN_TIME_S);
            double[] exchange = new double[CELLS + 1];
            for (int face = 1; face < CELLS; face++) {
                double damping = (heightM(face) + 1) / (heightM(face) + 1 + weather.surfaceLayerM());
                exchange[face] = stepM * diffusivity * damping / (heightM(face + 0.5) - heightM(face - 0.5));
            }
            secondsPerM2[step] = implicitStep(secondsPerM2[step - 1], flow, exchange);
        }
    }

    /** One backward Euler step, solved by the Thomas algorithm. */
    private static double[] implicitStep(double[] before, double[] flow, double[] exchange) {
        double[] upper = new double[CELLS];
        double[] after = new double[CELLS];
        for (int i = 0; i < CELLS; i++) {
            double pivot = flow[i] + exchange[i] + exchange[i + 1] - (i > 0 ? exchange[i] * upper[i - 1] : 0);
            upper[i] = exchange[i + 1] / pivot;
            after[i] = (flow[i] * before[i] + (i > 0 ? exchange[i] * after[i - 1] : 0)) / pivot;
        }
        for (int i = CELLS - 2; i >= 0; i--) {
            after[i] += upper[i] * after[i + 1];
        }
        return after;
    }

    double secondsPerM2(double downwindM, double heightM) {
        if (heightM >= topM) {
            return 0;
        }
        double step = Math.max(0, Math.min(STEPS - 1, Math.log(downwindM) / LOG_STEP));
        int before = Math.min(STEPS - 2, (int) step);
        double cell = Math.max(0, Math.min(CELLS - 1, cell(heightM) - 0.5));
        return (before + 1 - step) * between(secondsPerM2[before], cell)
                + (step - before) * between(secondsPerM2[before + 1], cell);
    }

    private static double between(double[] profile, double cell) {
        int below = Math.min(CELLS - 2, (int) cell);
        return profile[below] + (cell - below) * (profile[below + 1] - profile[below]);
    }

    // Cells thin towards the ground, where the wind and a young plume change fastest.
    private double heightM(double cell) {
        return topM * cell * cell / (CELLS * CELLS);
    }

    private double cell(double heightM) {
        return CELLS * Math.sqrt(Math.max(0, heightM) / topM);
    }
}

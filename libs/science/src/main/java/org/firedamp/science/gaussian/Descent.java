package org.firedamp.science.gaussian;

import static org.firedamp.science.gaussian.PlumeModel.PARAMETERS;

/**
 * Levenberg and Marquardt's descent within bounds. The plume's strength enters linearly, so it is solved exactly at
 * every step and only the shape is searched (variable projection). One instance serves one thread.
 */
final class Descent {
    private static final int MOST_STEPS = 100;
    private static final double TOLERANCE = 1e-8;

    private final PlumeModel model;
    private final double[] least;
    private final double[] most;
    private final double totalPpm2;

    Descent(PlumeModel model, SearchBox box) {
        this.model = model;
        least = PlumeModel.parameters(box.least());
        most = PlumeModel.parameters(box.most());
        totalPpm2 = model.totalPpm2();
    }

    Minimum from(GaussianPlume start) {
        double[] at = bounded(PlumeModel.parameters(start));
        PlumeModel.Products here = model.products(at);
        double damping = 0.01;
        for (int step = 0; step < MOST_STEPS && here.amplitudePpm() > 0 && damping < 1e6; step++) {
            double[] next = step(at, here, damping);
            PlumeModel.Products there = model.products(next);
            double gainPpm2 = there.explainedPpm2() - here.explainedPpm2();
            if (gainPpm2 > 0) {
                at = next;
                here = there;
                damping /= 5;
            } else {
                damping = Math.max(0.01, 8 * damping);
            }
            if (Math.abs(gainPpm2)
                    <= TOLERANCE * Math.min(here.explainedPpm2(), residualPpm2(here) + 1e-4 * totalPpm2)) {
                break;
            }
        }
        return new Minimum(PlumeModel.plume(at, here.amplitudePpm()), residualPpm2(here));
    }

    private double residualPpm2(PlumeModel.Products products) {
        return Math.max(0, totalPpm2 - products.explainedPpm2());
    }

    private double[] step(double[] at, PlumeModel.Products here, double damping) {
        double[][] gram = here.gram();
        double amplitude = here.amplitudePpm();
        // Damping counts a step in the plume's own widths, whatever its size.
        double[] unit = {1, 1, Math.exp(at[1]), Math.exp(at[0])};
        double[][] system = new double[PARAMETERS][PARAMETERS + 1];
        for (int i = 0; i < PARAMETERS; i++) {
            double slope = unit[i] * (here.withData()[i + 1] / amplitude - gram[0][i + 1]) / gram[0][0];
            boolean pinned = slope < 0 ? at[i] <= least[i] : at[i] >= most[i];
            for (int j = 0; j < PARAMETERS && !pinned; j++) {
                system[i][j] = unit[i]
                        * unit[j]
                        * (gram[i + 1][j + 1] - gram[0][i + 1] * gram[0][j + 1] / gram[0][0])
                        / gram[0][0];
            }
            system[i][i] += damping + 1e-12;
            system[i][PARAMETERS] = pinned ? 0 : slope;
        }
        double[] step = solve(system);
        double longest = 1;
        for (double part : step) {
            longest = Math.max(longest, Math.abs(part));
        }
        for (int i = 0; i < PARAMETERS; i++) {
            step[i] = at[i] + unit[i] * step[i] / longest;
        }
        // The plume is its own mirror image, so a step into the ground comes out above it.
        step[2] = Math.abs(step[2]);
        return bounded(step);
    }

    private double[] bounded(double[] parameters) {
        for (int i = 0; i < PARAMETERS; i++) {
            parameters[i] = Math.max(least[i], Math.min(most[i], parameters[i]));
        }
        return parameters;
    }

    /** Gauss and Jordan on a damped system, which needs no pivoting. The last column is the right side. */
    private static double[] solve(double[][] system) {
        for (int pivot = 0; pivot < PARAMETERS; pivot++) {
            for (int row = 0; row < PARAMETERS; row++) {
                double times = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (int column = pivot; column <= PARAMETERS; column++) {
                    system[row][column] -= times * system[pivot][column];
                }
            }
        }
        double[] solution = new double[PARAMETERS];
        for (int i = 0; i < PARAMETERS; i++) {
            solution[i] = system[i][PARAMETERS] / system[i][i];
        }
        return solution;
    }
}

package org.firedamp.science.column;

import java.util.stream.IntStream;

/** Least squares with no negative unknown, by the active-set method of Lawson and Hanson (1974). */
final class Nonnegative {
    /** Keeps equal columns solvable. */
    private static final double RIDGE = 1e-7;

    private Nonnegative() {}

    /** From the normal equations AᵀA and Aᵀb. */
    static double[] solve(double[][] gram, double[] match) {
        int n = match.length;
        double[] x = new double[n];
        boolean[] free = new boolean[n];
        for (int round = 0; round < 3 * n; round++) {
            int steepest = -1;
            double steepestSlope = 0;
            for (int j = 0; j < n; j++) {
                double slope = (match[j] - Baseline.dot(gram[j], x)) / Math.sqrt(gram[j][j]);
                if (!free[j] && gram[j][j] > 0 && slope > steepestSlope) {
                    steepest = j;
                    steepestSlope = slope;
                }
            }
            if (steepest < 0) {
                break;
            }
            free[steepest] = true;
            boolean blocked = true;
            while (blocked) {
                blocked = stepTowards(unconstrained(gram, match, free), x, free);
            }
        }
        return x;
    }

    /** Moves as far as no unknown turns negative, and says whether one stopped it. */
    private static boolean stepTowards(double[] goal, double[] x, boolean[] free) {
        double step = 1;
        int blocking = -1;
        for (int j = 0; j < x.length; j++) {
            if (free[j] && goal[j] < 0 && x[j] / (x[j] - goal[j]) < step) {
                step = x[j] / (x[j] - goal[j]);
                blocking = j;
            }
        }
        for (int j = 0; j < x.length; j++) {
            x[j] = j == blocking ? 0 : Math.max(0, x[j] + step * (goal[j] - x[j]));
        }
        if (blocking >= 0) {
            free[blocking] = false;
        }
        return blocking >= 0;
    }

    /** Gaussian elimination over the free unknowns. The matrix is positive definite, so it needs no pivoting. */
    private static double[] unconstrained(double[][] gram, double[] match, boolean[] free) {
        int[] index = IntStream.range(0, free.length).filter(j -> free[j]).toArray();
        int n = index.length;
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = gram[index[i]][index[j]] * (i == j ? 1 + RIDGE : 1);
            }
            rows[i][n] = match[index[i]];
            for (int above = 0; above < i; above++) {
                double factor = rows[i][above] / rows[above][above];
                for (int j = above; j <= n; j++) {
                    rows[i][j] -= factor * rows[above][j];
                }
            }
        }
        double[] x = new double[free.length];
        for (int i = n - 1; i >= 0; i--) {
            double rest = rows[i][n];
            for (int j = i + 1; j < n; j++) {
                rest -= rows[i][j] * x[index[j]];
            }
            x[index[i]] = rest / rows[i][i];
        }
        return x;
    }
}

package org.firedamp.science.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.firedamp.science.estimate.MethodFailure;

/** Minimises |Cx - d| with x ≥ 0, by the block principal pivoting of Júdice and Pires (1994). */
final class NonNegativeLeastSquares {
    private static final int BLOCK_TRIES = 3;
    private static final double TOLERANCE = 1e-10;

    private NonNegativeLeastSquares() {}

    /** Takes CᵀC, which must be positive definite, and Cᵀd. */
    static double[] solve(RealMatrix normal, double[] right) {
        int size = right.length;
        double slack = TOLERANCE * Arrays.stream(right).map(Math::abs).max().orElseThrow();
        boolean[] free = new boolean[size];
        Arrays.fill(free, true);
        int fewestWrong = size + 1;
        int triesLeft = BLOCK_TRIES;
        for (int round = 0; round < 100 + 20 * size; round++) {
            double[] x = solveFree(normal, right, free);
            double[] fitted = normal.operate(x);
            int[] wrong = IntStream.range(0, size)
                    .filter(j -> free[j] ? x[j] < 0 : fitted[j] - right[j] < -slack)
                    .toArray();
            if (wrong.length == 0) {
                return x;
            }
            triesLeft = wrong.length < fewestWrong ? BLOCK_TRIES : triesLeft - 1;
            fewestWrong = Math.min(fewestWrong, wrong.length);
            // Exchanging all at once is quick and may cycle; exchanging only the last always ends.
            for (int i = triesLeft < 0 ? wrong.length - 1 : 0; i < wrong.length; i++) {
                free[wrong[i]] = !free[wrong[i]];
            }
        }
        throw new MethodFailure("The fit did not settle. Give a larger lambda.");
    }

    /** For a matrix that is symmetric but for rounding, at any scale. */
    static CholeskyDecomposition cholesky(RealMatrix symmetric) {
        return new CholeskyDecomposition(
                symmetric.add(symmetric.transpose()).scalarMultiply(0.5),
                CholeskyDecomposition.DEFAULT_RELATIVE_SYMMETRY_THRESHOLD,
                0);
    }

    private static double[] solveFree(RealMatrix normal, double[] right, boolean[] free) {
        int[] chosen = IntStream.range(0, free.length).filter(j -> free[j]).toArray();
        double[] x = new double[free.length];
        if (chosen.length > 0) {
            DecompositionSolver solver =
                    cholesky(normal.getSubMatrix(chosen, chosen)).getSolver();
            double[] part = solver.solve(new ArrayRealVector(
                            IntStream.of(chosen).mapToDouble(j -> right[j]).toArray()))
                    .toArray();
            for (int i = 0; i < chosen.length; i++) {
                x[chosen[i]] = part[i];
            }
        }
        return x;
    }
}

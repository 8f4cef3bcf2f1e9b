package org.firedamp.science.network;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * The Phillips-Tikhonov fit of Luther et al. (2022), Eq. 1 to 3, with rates that are not negative: the least of |Kx -
 * y|² in the metric of S⁻¹, plus λ² |W(x - s·xₐ)|². The paper holds s at 1. Left free, it drops out as a projection, and
 * a prior that is wrong by a common factor no longer pulls on the total.
 */
final class Tikhonov {
    private final Evidence evidence;
    private final double[] anchor;
    private final RealMatrix penalty;

    /** The spreads are the inverse of W's diagonal. */
    Tikhonov(Evidence evidence, double[] priorKgPerHour, double[] spreadKgPerHour, boolean freeScale) {
        this.evidence = evidence;
        double[] weights = new double[spreadKgPerHour.length];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = 1 / (spreadKgPerHour[j] * spreadKgPerHour[j]);
        }
        RealMatrix squares = MatrixUtils.createRealDiagonalMatrix(weights);
        RealVector weightedPrior = new ArrayRealVector(MathArrays.ebeMultiply(weights, priorKgPerHour));
        penalty = freeScale
                ? squares.subtract(weightedPrior
                        .outerProduct(weightedPrior)
                        .scalarMultiply(1 / Vectors.dot(weightedPrior.toArray(), priorKgPerHour)))
                : squares;
        anchor = freeScale ? new double[weights.length] : priorKgPerHour;
    }

    double[] solve(double lambda) {
        return NonNegativeLeastSquares.solve(normal(lambda), right(lambda));
    }

    /** The same without the bound at zero. */
    double[] solveUnbounded(double lambda) {
        return inverse(lambda).operate(right(lambda));
    }

    /** Times KᵀS⁻¹ this is the gain G, and times KᵀS⁻¹K the averaging kernel A (Eq. 4 and 5). */
    RealMatrix inverse(double lambda) {
        return NonNegativeLeastSquares.cholesky(normal(lambda)).getSolver().getInverse();
    }

    double residualNorm(double[] kgPerHour) {
        return Math.sqrt(evidence.misfit(kgPerHour));
    }

    double penaltyNorm(double[] kgPerHour) {
        double[] departure = MathArrays.ebeSubtract(kgPerHour, anchor);
        return Math.sqrt(Math.max(0, Vectors.dot(departure, penalty.operate(departure))));
    }

    private RealMatrix normal(double lambda) {
        return evidence.information().add(penalty.scalarMultiply(lambda * lambda));
    }

    private double[] right(double lambda) {
        return Vectors.mix(1, evidence.pull(), lambda * lambda, penalty.operate(anchor));
    }
}

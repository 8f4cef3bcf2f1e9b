package org.firedamp.science.network;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * What measurements y with covariance S say of the rates, through the sensitivities K. Days add up.
 *
 * @param information KᵀS⁻¹K
 * @param pull KᵀS⁻¹y
 * @param squares yᵀS⁻¹y
 * @param weighted S⁻¹K of each day
 */
record Evidence(RealMatrix information, double[] pull, double squares, List<RealMatrix> weighted) {

    static Evidence of(RealMatrix sensitivities, double[] measured, RealMatrix covariance) {
        DecompositionSolver solver =
                NonNegativeLeastSquares.cholesky(covariance).getSolver();
        RealMatrix weighted = solver.solve(sensitivities);
        return new Evidence(
                sensitivities.transpose().multiply(weighted),
                weighted.preMultiply(measured),
                Vectors.dot(
                        measured, solver.solve(new ArrayRealVector(measured)).toArray()),
                List.of(weighted));
    }

    static Evidence of(List<Difference> day, RealMatrix covariance) {
        return of(
                sensitivities(day),
                day.stream().mapToDouble(Difference::enhancementPpb).toArray(),
                covariance);
    }

    /** K: the best guess, by row and source. */
    static RealMatrix sensitivities(List<Difference> rows) {
        return MatrixUtils.createRealMatrix(
                rows.stream().map(row -> row.ppbPerKgPerHour()[0]).toArray(double[][]::new));
    }

    static Evidence sum(List<Evidence> days) {
        return new Evidence(
                days.stream().map(Evidence::information).reduce(RealMatrix::add).orElseThrow(),
                days.stream().map(Evidence::pull).reduce(MathArrays::ebeAdd).orElseThrow(),
                days.stream().mapToDouble(Evidence::squares).sum(),
                days.stream().flatMap(day -> day.weighted().stream()).toList());
    }

    /** The first term of Eq. 1, χ². */
    double misfit(double[] kgPerHour) {
        return Math.max(0, squares - 2 * Vectors.dot(pull, kgPerHour) + signal(kgPerHour));
    }

    /** The square of the ratio of these rates' signal to the errors. */
    double signal(double[] kgPerHour) {
        return Vectors.dot(kgPerHour, information.operate(kgPerHour));
    }
}

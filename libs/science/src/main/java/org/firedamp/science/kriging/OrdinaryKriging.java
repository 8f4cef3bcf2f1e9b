package org.firedamp.science.kriging;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ordinary kriging with every cell in the neighbourhood, in its dual form: one factorisation gives a weight for each
 * cell, and a prediction is then the mean plus a sum of covariances.
 */
final class OrdinaryKriging {
    private final double perHorizontalM;
    private final double perVerticalM;
    private final double[] y;
    private final double[] z;
    private final double[] weights;
    private final double meanPpm;

    OrdinaryKriging(Cells cells, Variogram variogram) {
        perHorizontalM = 1 / variogram.horizontalRangeM();
        perVerticalM = 1 / variogram.verticalRangeM();
        y = Arrays.stream(cells.leftM()).map(leftM -> leftM * perHorizontalM).toArray();
        z = Arrays.stream(cells.heightM())
                .map(heightM -> heightM * perVerticalM)
                .toArray();
        double[][] factor = correlations(variogram.nuggetPpm2() / variogram.sillPpm2());
        factorise(factor);
        double[] ones = new double[y.length];
        Arrays.fill(ones, 1);
        double[] ofOnes = solve(factor, ones);
        weights = solve(factor, cells.ppm());
        meanPpm = Arrays.stream(weights).sum() / Arrays.stream(ofOnes).sum();
        for (int i = 0; i < weights.length; i++) {
            weights[i] -= meanPpm * ofOnes[i];
        }
    }

    /** The upper triangle, by rows. */
    private double[][] correlations(double nugget) {
        double[][] rows = new double[y.length][];
        IntStream.range(0, rows.length).parallel().forEach(i -> {
            rows[i] = new double[rows.length];
            for (int j = i; j < rows.length; j++) {
                rows[i][j] = correlation(y[i] - y[j], z[i] - z[j]);
            }
            rows[i][i] += nugget;
        });
        return rows;
    }

    private static double correlation(double across, double up) {
        return 1 - Variogram.rise(Math.sqrt(across * across + up * up));
    }

    /**
     * Cholesky's UᵀU in place. Whole rows are subtracted, four at a time, which the compiler turns into vector
     * instructions. That is why this is not Commons Math's factorisation.
     */
    private static void factorise(double[][] u) {
        for (int i = 0; i < u.length; i++) {
            double[] row = u[i];
            int k = 0;
            for (; k + 4 <= i; k += 4) {
                subtract(row, i, u[k], u[k + 1], u[k + 2], u[k + 3]);
            }
            for (; k < i; k++) {
                subtract(row, i, u[k][i], u[k]);
            }
            double scale = 1 / Math.sqrt(row[i]);
            for (int j = i; j < row.length; j++) {
                row[j] *= scale;
            }
        }
    }

    private static void subtract(double[] row, int from, double[] a, double[] b, double[] c, double[] d) {
        double ka = a[from];
        double kb = b[from];
        double kc = c[from];
        double kd = d[from];
        for (int j = from; j < row.length; j++) {
            row[j] -= (ka * a[j] + kb * b[j]) + (kc * c[j] + kd * d[j]);
        }
    }

    private static void subtract(double[] row, int from, double times, double[] other) {
        for (int j = from; j < row.length; j++) {
            row[j] -= times * other[j];
        }
    }

    private static double[] solve(double[][] u, double[] values) {
        double[] x = values.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] /= u[i][i];
            subtract(x, i + 1, x[i], u[i]);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= u[i][j] * x[j];
            }
            x[i] /= u[i][i];
        }
        return x;
    }

    double ppmAt(double leftM, double heightM) {
        double across = leftM * perHorizontalM;
        double up = heightM * perVerticalM;
        double ppm = meanPpm;
        for (int i = 0; i < weights.length; i++) {
            ppm += weights[i] * correlation(across - y[i], up - z[i]);
        }
        return ppm;
    }

    /** One row for each height. */
    double[][] ppmAt(double[] leftM, double[] heightM) {
        return Arrays.stream(heightM)
                .parallel()
                .mapToObj(upM ->
                        Arrays.stream(leftM).map(acrossM -> ppmAt(acrossM, upM)).toArray())
                .toArray(double[][]::new);
    }
}

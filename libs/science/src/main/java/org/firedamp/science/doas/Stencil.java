package org.firedamp.science.doas;

import java.util.Arrays;

/** Lagrange interpolation through the six nearest points of a grid, which follows lines only a few points wide. */
final class Stencil {
    private static final int POINTS = 6;

    private final double[] grid;
    private final double[] weights = new double[POINTS];
    private final double[] slopes = new double[POINTS];
    private int first;

    Stencil(double[] grid) {
        this.grid = grid;
    }

    void moveTo(double place) {
        int found = Arrays.binarySearch(grid, place);
        first = Math.max(0, Math.min(grid.length - POINTS, (found >= 0 ? found : -found - 1) - POINTS / 2));
        for (int i = 0; i < POINTS; i++) {
            double product = 1;
            double derivative = 0;
            double scale = 1;
            for (int j = 0; j < POINTS; j++) {
                if (j != i) {
                    derivative = derivative * (place - grid[first + j]) + product;
                    product *= place - grid[first + j];
                    scale *= grid[first + i] - grid[first + j];
                }
            }
            weights[i] = product / scale;
            slopes[i] = derivative / scale;
        }
    }

    double value(double[] series) {
        return sum(weights, series);
    }

    double slope(double[] series) {
        return sum(slopes, series);
    }

    private double sum(double[] factors, double[] series) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += factors[i] * series[first + i];
        }
        return sum;
    }
}

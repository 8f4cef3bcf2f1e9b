package org.firedamp.science.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A smooth random function of three coordinates, with mean 0, variance 1 and correlation length 1. */
final class RandomField {
    private static final int WAVES = 24;
    private static final double AMPLITUDE = Math.sqrt(2.0 / WAVES);

    private final double[][] waves = new double[WAVES][];

    RandomField(SplittableRandom random) {
        Arrays.setAll(waves, i -> new double[] {
            random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextDouble(2 * Math.PI)
        });
    }

    double at(double a, double b, double c) {
        double sum = 0;
        for (double[] wave : waves) {
            sum += Math.cos(wave[0] * a + wave[1] * b + wave[2] * c + wave[3]);
        }
        return AMPLITUDE * sum;
    }

    double at(double a) {
        return at(a, 0, 0);
    }

    /** A nearly lognormal factor with a mean of one. */
    double factor(double sigma, double a, double b, double c) {
        // The mean of exp(k cos) is the Bessel function I0(k), here by its series.
        double quarter = sigma * sigma * AMPLITUDE * AMPLITUDE / 4;
        double logMean = WAVES * Math.log1p(quarter + quarter * quarter / 4);
        return Math.exp(sigma * at(a, b, c) - logMean);
    }
}

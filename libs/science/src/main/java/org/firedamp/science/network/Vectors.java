package org.firedamp.science.network;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Sums over plain arrays. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    static double[] mix(double ofA, double[] a, double ofB, double[] b) {
        return MathArrays.ebeAdd(MathArrays.scale(ofA, a), MathArrays.scale(ofB, b));
    }
}

package org.firedamp.science.column;

import java.util.Arrays;

/** Weighted least squares for a straight background across the wind. */
final class Baseline {
    private final double[] acrossM;
    private final double[] weights;
    private final double total;
    private final double centreM;
    private final double moment;

    /** A background, as a function of the place across the wind. */
    record Line(double centreM, double level, double slopePerM) {
        double at(double acrossM) {
            return level + slopePerM * (acrossM - centreM);
        }
    }

    Baseline(double[] acrossM, double[] weights) {
        this.acrossM = acrossM;
        this.weights = weights;
        double sum = 0;
        double first = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i];
            first += weights[i] * acrossM[i];
        }
        total = sum;
        centreM = first / sum;
        double second = 0;
        for (int i = 0; i < weights.length; i++) {
            second += weights[i] * (acrossM[i] - centreM) * (acrossM[i] - centreM);
        }
        moment = second;
    }

    static Baseline even(double[] acrossM) {
        double[] ones = new double[acrossM.length];
        Arrays.fill(ones, 1);
        return new Baseline(acrossM, ones);
    }

    Line through(double[] values) {
        double sum = 0;
        double tilt = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
            tilt += weights[i] * values[i] * (acrossM[i] - centreM);
        }
        return new Line(centreM, sum / total, tilt / moment);
    }

    double[] removedFrom(double[] values) {
        Line line = through(values);
        double[] rest = new double[values.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = values[i] - line.at(acrossM[i]);
        }
        return rest;
    }

    /** How much of one sample's value enters the line at a place. */
    double influence(int sample, double atM) {
        return weights[sample] * (1 / total + (acrossM[sample] - centreM) * (atM - centreM) / moment);
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}

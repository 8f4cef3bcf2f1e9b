package org.firedamp.science.crossing;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a method makes of the crossings, before the errors that both methods share.
 *
 * @param kgPerHour negative where noise outweighs the plume
 * @param shapeDown with the next, how far the 95 % range of vertical shapes moves the rate's logarithm
 * @param modelError relative, for a plume that has none of those shapes
 * @param planeWeights each plane's part in the rate; they add up to one
 */
record Measurement(
        double kgPerHour,
        double noiseKgPerHour,
        double turbulenceKgPerHour,
        double shapeDown,
        double shapeUp,
        double modelError,
        double[] planeWeights) {
    boolean detected() {
        return kgPerHour > 3 * noiseKgPerHour;
    }

    double mean(IntToDoubleFunction ofPlane) {
        return used().mapToDouble(plane -> planeWeights[plane] * ofPlane.applyAsDouble(plane))
                .sum();
    }

    IntStream used() {
        return IntStream.range(0, planeWeights.length).filter(plane -> planeWeights[plane] > 0);
    }
}

package org.firedamp.flux.flight;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.MethodFailure;

/** Height above the ground, from an altitude where a row has nothing else. */
final class Heights {
    /** More than a satellite receiver's error in altitude: what stays within it was not climbing. */
    private static final double LEVEL_WITHIN_M = 60;

    private Heights() {}

    static double[] aboveGround(double[] heightM, double[] altitudeM, FlightSettings settings) {
        Double groundM = settings.groundElevationM();
        return groundM == null
                ? heightM
                : IntStream.range(0, heightM.length)
                        .mapToDouble(row -> Double.isNaN(heightM[row]) ? altitudeM[row] - groundM : heightM[row])
                        .toArray();
    }

    static boolean any(double[] values) {
        return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
    }

    static boolean climbs(double[] altitudeM) {
        double[] sorted = Arrays.stream(altitudeM)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length > 0 && sorted[sorted.length * 49 / 50] - sorted[sorted.length / 50] > LEVEL_WITHIN_M;
    }

    static MethodFailure elevationNeeded(String label) {
        return new MethodFailure("The dataset " + label
                + " gives the altitude above the sea, and no height above the ground. Give groundElevationM.");
    }
}

package org.firedamp.science.simulation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A flight: a spiral through the inversion, legs upwind, then the curtains in order.
 *
 * @param obliqueDeg how far the legs are turned from square to the wind
 * @param profile whether the spiral is flown
 * @param upwindHeightsM of the legs flown upwind, as far from the origin as the first curtain
 * @param car whether a car drives to and fro on a winding road under the first curtain
 */
public record FlightPlan(
        double speedMPerS,
        double legLengthM,
        double obliqueDeg,
        List<Stack> curtains,
        boolean profile,
        List<Double> upwindHeightsM,
        boolean car) {

    /** The legs of one curtain, in the order flown. */
    public record Stack(double distanceM, List<Double> heightsM) {
        public static Stack even(double distanceM, double lowestM, double highestM, int legs) {
            return new Stack(
                    distanceM,
                    IntStream.range(0, legs)
                            .mapToObj(leg -> lowestM + (highestM - lowestM) * leg / Math.max(1, legs - 1))
                            .toList());
        }
    }

    /** Three curtains at 40 m/s, after the pattern of Förster et al. (2025). */
    public static FlightPlan helicopter() {
        return new FlightPlan(
                40,
                5000,
                0,
                List.of(Stack.even(1200, 50, 330, 7), Stack.even(2000, 50, 480, 8), Stack.even(2900, 50, 640, 8)),
                true,
                List.of(100.0, 250.0),
                false);
    }
}

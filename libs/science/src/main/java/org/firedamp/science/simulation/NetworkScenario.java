package org.firedamp.science.simulation;

import java.time.Instant;
import java.util.SplittableRandom;
import org.firedamp.science.geodesy.Position;

/**
 * A day over a basin of shafts, with three spectrometers and three wind lidars around it.
 *
 * @param midnight the start of the day; the spectrometers measure from 5 to 17 hours after it
 * @param meanPriorKgPerHour of a shaft
 * @param truthOverPrior of the total; each shaft also strays from its share by some 35 %
 * @param windFromDeg at noon
 * @param turnDeg how far the wind veers from 5 to 17 hours
 * @param widthShare the standard deviation of a plume's width 30 km downwind, over that distance
 * @param instrumentErrors whether the lidars and spectrometers have biases, besides their noise
 */
public record NetworkScenario(
        Position centre,
        Instant midnight,
        int shafts,
        double meanPriorKgPerHour,
        double truthOverPrior,
        double windSpeedMPerS,
        double windFromDeg,
        double turnDeg,
        double boundaryLayerM,
        double widthShare,
        boolean instrumentErrors) {

    /** Six shafts that emit half as much again as their prior, in an east wind that veers. */
    public static NetworkScenario basin(Position centre, Instant midnight) {
        return new NetworkScenario(centre, midnight, 6, 2000, 1.5, 5.5, 90, 45, 1300, 0.07, false);
    }

    /** From 6 to 20 shafts, in winds of 3.5 to 8 m/s from any side that turn either way by 20° to 60°. */
    public static NetworkScenario drawn(long seed, double truthOverPrior) {
        SplittableRandom random = new SplittableRandom(seed).split();
        int shafts = random.nextInt(6, 21);
        return new NetworkScenario(
                new Position(random.nextDouble(-55, 55), random.nextDouble(-20, 20)),
                Instant.parse("2024-06-14T00:00:00Z"),
                shafts,
                random.nextDouble(20_000, 45_000) / shafts,
                truthOverPrior,
                random.nextDouble(3.5, 8),
                random.nextDouble(360),
                random.nextDouble(20, 60) * (random.nextBoolean() ? 1 : -1),
                random.nextDouble(800, 1800),
                random.nextDouble(0.04, 0.11),
                true);
    }
}

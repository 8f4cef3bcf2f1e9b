package org.firedamp.science.estimate;

import java.util.stream.DoubleStream;

/**
 * The parts of an estimate's error, each one standard deviation. They add in quadrature.
 *
 * @param attributionKgPerHour doubt over which source a plume belongs to
 */
public record Budget(
        double windSpeedKgPerHour,
        double windDirectionKgPerHour,
        double backgroundKgPerHour,
        double instrumentKgPerHour,
        double extrapolationKgPerHour,
        double turbulenceKgPerHour,
        double attributionKgPerHour) {

    public double sigmaKgPerHour() {
        return Math.sqrt(DoubleStream.of(
                        windSpeedKgPerHour,
                        windDirectionKgPerHour,
                        backgroundKgPerHour,
                        instrumentKgPerHour,
                        extrapolationKgPerHour,
                        turbulenceKgPerHour,
                        attributionKgPerHour)
                .map(part -> part * part)
                .sum());
    }
}

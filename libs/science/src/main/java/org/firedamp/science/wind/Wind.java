package org.firedamp.science.wind;

import java.util.Collection;

/** A horizontal wind, as the velocity of the air. */
public record Wind(double eastMPerS, double northMPerS) {
    /** From a speed and the direction the wind comes from, clockwise from north. */
    public static Wind from(double speedMPerS, double fromDeg) {
        double from = Math.toRadians(fromDeg);
        return new Wind(-speedMPerS * Math.sin(from), -speedMPerS * Math.cos(from));
    }

    /** The vector mean: 350° and 10° give north, not south. */
    public static Wind mean(Collection<Wind> winds) {
        if (winds.isEmpty()) {
            throw new IllegalArgumentException("There is no wind to average.");
        }
        Wind sum = new Wind(0, 0);
        for (Wind wind : winds) {
            sum = sum.plus(wind);
        }
        return sum.times(1.0 / winds.size());
    }

    public double speedMPerS() {
        return Math.sqrt(eastMPerS * eastMPerS + northMPerS * northMPerS);
    }

    /** The direction the wind comes from, at least 0 and under 360. */
    public double fromDeg() {
        return (Math.toDegrees(Math.atan2(eastMPerS, northMPerS)) + 180) % 360;
    }

    /** The root mean square angle between this wind and the others; 0 if there are none. */
    public double scatterDeg(Collection<Wind> others) {
        double ownDeg = fromDeg();
        return Math.sqrt(others.stream()
                .mapToDouble(other -> Math.pow(Math.IEEEremainder(other.fromDeg() - ownDeg, 360), 2))
                .average()
                .orElse(0));
    }

    public Wind plus(Wind other) {
        return new Wind(eastMPerS + other.eastMPerS, northMPerS + other.northMPerS);
    }

    public Wind times(double factor) {
        return new Wind(eastMPerS * factor, northMPerS * factor);
    }
}

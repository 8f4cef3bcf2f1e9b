package org.firedamp.science.shaft;

import org.jspecify.annotations.Nullable;

/** Readings of one shaft in order of time. NaN marks a missing reading, and null a sensor that the shaft lacks. */
public record SensorSeries(
        long[] timeMillis,
        double[] ch4Percent,
        double[] airflowM3PerMin,
        double @Nullable [] temperatureK,
        double @Nullable [] pressureHpa) {

    public SensorSeries {
        int size = timeMillis.length;
        if (ch4Percent.length != size
                || airflowM3PerMin.length != size
                || (temperatureK != null && temperatureK.length != size)
                || (pressureHpa != null && pressureHpa.length != size)) {
            throw new IllegalArgumentException("every sensor needs one reading for each of the " + size + " times");
        }
    }
}

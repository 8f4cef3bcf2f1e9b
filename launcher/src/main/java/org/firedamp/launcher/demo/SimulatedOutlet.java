package org.firedamp.launcher.demo;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.science.track.TimeSpan;

/**
 * A made-up shaft or drainage station over one year, whose rate swings with the season and from week to week.
 *
 * @param sensedShare of the true rate, which is what its sensors show and its mine reports
 * @param gapDays how long its records break off in spring
 */
record SimulatedOutlet(String name, String type, double meanKgPerHour, double sensedShare, int gapDays) {
    static final int YEAR = 2024;
    static final int HOURS = 366 * 24;
    static final String SHAFT = "ventilation-shaft";

    private static final Instant NEW_YEAR = Instant.parse(YEAR + "-01-01T00:00:00Z");
    private static final int GAP_START_HOUR = 100 * 24;

    static Instant timeOf(int hour) {
        return NEW_YEAR.plus(hour, ChronoUnit.HOURS);
    }

    double trueKgPerHour(int hour) {
        double turn = 2 * Math.PI * hour / HOURS;
        // Whole turns, so the year's mean is the stated one. The rate sets the phase, so outlets swing apart.
        return meanKgPerHour
                * (1 + 0.12 * Math.cos(turn + meanKgPerHour) + 0.08 * Math.sin(23 * turn + 2 * meanKgPerHour));
    }

    double trueKt() {
        return meanKgPerHour * HOURS / 1e6;
    }

    /** A shaft's readings, one an hour. */
    String sensorCsv(Random noise) {
        int[] hours = IntStream.range(0, HOURS)
                .filter(hour -> hour < GAP_START_HOUR || hour >= GAP_START_HOUR + 24 * gapDays)
                .toArray();
        return SimulatedFiles.shaftSensors(
                Arrays.stream(hours)
                        .mapToDouble(hour -> TimeSpan.seconds(timeOf(hour)))
                        .toArray(),
                row -> sensedShare * trueKgPerHour(hours[row]),
                noise);
    }

    /** A drainage station's stated rates, one an hour. */
    String rateCsv() {
        return IntStream.range(0, HOURS)
                .mapToObj(hour -> {
                    double rate = sensedShare * trueKgPerHour(hour);
                    return String.format(
                            Locale.ROOT, "%s,%s,%.0f,%.0f\n", timeOf(hour), timeOf(hour + 1), rate, 0.04 * rate);
                })
                .collect(Collectors.joining("", SimulatedCsv.NOTICE + "start,end,rate_kg_h,sigma_kg_h\n", ""));
    }
}

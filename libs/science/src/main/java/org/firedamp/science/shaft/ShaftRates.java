package org.firedamp.science.shaft;

/**
 * Rates in order of time. Sample {@code i} stands for the time from {@code startMillis[i]} up to {@code endMillis[i]};
 * no two overlap, and time that none covers was not measured.
 *
 * @param rateKgPerHour before any leak at the shaft head is taken off
 * @param kgPerHourPerPercent the change of the rate per percentage point of methane
 * @param kgPerHourPerM3Min the change of the rate per m³/min of air
 * @param stuck whether the methane or the air flow reading did not change for six hours or more
 * @param readingIntervalMillis from one reading to the next of the slower of those two sensors; for a spot reading, a day
 */
public record ShaftRates(
        long[] startMillis,
        long[] endMillis,
        double[] rateKgPerHour,
        double[] kgPerHourPerPercent,
        double[] kgPerHourPerM3Min,
        boolean[] stuck,
        long[] readingIntervalMillis) {

    public int size() {
        return startMillis.length;
    }
}

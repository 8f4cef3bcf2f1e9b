package org.firedamp.science.simulation;

import org.firedamp.science.geodesy.Position;

/**
 * Everything about three simulated years of overpasses but their random numbers.
 *
 * @param rateKgPerHour the shafts' true total, as a mean over the years
 * @param priorKgPerHour the total that the inventory claims
 * @param soundingsPerDay on average, in a box of 165 by 145 km
 * @param prevailingFromDeg the commonest wind; the next commonest is the opposite one
 * @param spread a plume's standard deviation across the wind over its distance, near the source
 * @param windBias the standard deviation of the relative error that all reported winds share
 */
public record SatelliteScenario(
        Position centre,
        int shafts,
        double rateKgPerHour,
        double priorKgPerHour,
        int clearDays,
        int soundingsPerDay,
        double noisePpb,
        double windSpeedMPerS,
        double prevailingFromDeg,
        double spread,
        double windBias) {

    /** Like TROPOMI over a large coal basin: 40 shafts, and about 17,000 soundings on 240 days. */
    public static SatelliteScenario basin(Position centre, double rateKgPerHour, double priorKgPerHour) {
        return new SatelliteScenario(centre, 40, rateKgPerHour, priorKgPerHour, 240, 70, 7, 4.5, 225, 0.25, 0.07);
    }

    public SatelliteScenario sampled(int days, int perDay) {
        return new SatelliteScenario(
                centre,
                shafts,
                rateKgPerHour,
                priorKgPerHour,
                days,
                perDay,
                noisePpb,
                windSpeedMPerS,
                prevailingFromDeg,
                spread,
                windBias);
    }
}

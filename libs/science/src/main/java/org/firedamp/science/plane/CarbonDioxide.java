package org.firedamp.science.plane;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.track.Samples;
import org.firedamp.science.units.Gas;
import org.jspecify.annotations.Nullable;

/**
 * The carbon dioxide that comes with the methane (Andersen et al., Eq. 4).
 *
 * @param ch4PerCo2 the slope, in ppm of methane for each ppm of carbon dioxide; absent unless the gases rise together
 * @param rateKgPerHour absent, with its error and interval, where {@code r2} is under 0.5 or there is no plume
 */
public record CarbonDioxide(
        long samples,
        double r2,
        @Nullable Double ch4PerCo2,
        @Nullable Double rateKgPerHour,
        @Nullable Double sigmaKgPerHour,
        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour) {

    static final double LEAST_R2 = 0.5;

    /**
     * Carbon dioxide regressed on methane. Its enhancement is by far the noisier, and the other way round the slope
     * would come out low by the factor R².
     *
     * @param error of the slope, over the slope
     */
    record Slope(long samples, double co2PerCh4, double error, double r2) {
        boolean usable() {
            return co2PerCh4 > 0 && r2 >= LEAST_R2;
        }
    }

    static CarbonDioxide of(Slope slope, RateEstimate methane, boolean detected) {
        Double ch4PerCo2 = slope.co2PerCh4() > 0 ? 1 / slope.co2PerCh4() : null;
        if (!detected || !slope.usable()) {
            return new CarbonDioxide(slope.samples(), slope.r2(), ch4PerCo2, null, null, null, null);
        }
        double factor = slope.co2PerCh4() * Gas.CARBON_DIOXIDE_KG_PER_MOL / Gas.METHANE_KG_PER_MOL;
        double rate = methane.rateKgPerHour();
        double reach = 1.96 * slope.error() * rate;
        Interval interval =
                new Interval(methane.lower95KgPerHour(), methane.upper95KgPerHour()).widened(rate, reach, reach);
        return new CarbonDioxide(
                slope.samples(),
                slope.r2(),
                ch4PerCo2,
                factor * rate,
                factor * Math.hypot(methane.sigmaKgPerHour(), slope.error() * rate),
                factor * interval.lowerKgPerHour(),
                factor * interval.upperKgPerHour());
    }

    /** Over the legs' samples between two places across the wind, if ten of them have both gases. */
    static @Nullable Slope slope(List<Leg> legs, Axis left, double rightM, double leftM) {
        SimpleRegression line = new SimpleRegression();
        for (Leg leg : legs) {
            Samples track = leg.track();
            leg.rows()
                    .filter(row -> Double.isFinite(track.co2Ppm()[row]))
                    .filter(row -> left.of(track, row) >= rightM && left.of(track, row) <= leftM)
                    .forEach(row -> line.addData(track.ch4Ppm()[row], track.co2Ppm()[row]));
        }
        if (line.getN() < 10 || !Double.isFinite(line.getRSquare() + line.getSlope())) {
            return null;
        }
        // Carbon dioxide's background wanders, so its samples are not independent: count five to a leg.
        double error = line.getSlopeStdErr() * Math.sqrt(Math.max(1, line.getN() / (5.0 * legs.size())));
        return new Slope(line.getN(), line.getSlope(), error / Math.abs(line.getSlope()), line.getRSquare());
    }
}

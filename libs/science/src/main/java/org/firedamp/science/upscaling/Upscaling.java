package org.firedamp.science.upscaling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.comparison.Agreement;
import org.firedamp.science.upscaling.SampledShaft.Records;

/**
 * The three ways of Andersen et al. 2023, Sect. 2.6. The intervals take the shafts as drawn at random. A handful cannot
 * show how unequal a basin's shafts are, so each way starts from a stated scatter and updates it with the scatter seen.
 */
public final class Upscaling {
    /** Relative. Wide enough for simulated basins in which a few shafts emit most, as in Upper Silesia. */
    private static final double SCATTER_OF_SHAFTS = 1.2;
    /** Relative, of the top-down mean of a shaft about the line through its records: that of two or three drone flights. */
    private static final double SCATTER_OF_RATIOS = 0.3;
    /** A stated scatter weighs as much as this many shafts. */
    private static final double STATED_WEIGHT = 4;
    /** Relative, of a shaft's rate on one occasion about its annual mean (Krautwurst et al. 2021, Sect. 4). */
    private static final double SWING = 0.35;
    /** Assumed, as where flights are pooled in a comparison: this share of a flight's variance is common to all. */
    private static final double SHARED_VARIANCE = 0.25;
    /** Relative. One instrument and one way to take the wind serve all shafts, whatever errors are stated. */
    private static final double LEAST_SHARED_SIGMA = 0.1;

    private final List<SampledShaft> shafts;
    private final double[] fittedRecords;
    private final double[] fittedTopDown;
    private final Agreement fit;

    public Upscaling(List<SampledShaft> shafts) {
        this.shafts = List.copyOf(shafts);
        List<Records> fitted =
                recordsOf(shafts.stream().filter(SampledShaft::inFits).toList());
        fittedRecords = fitted.stream().mapToDouble(Records::recordedKtPerYear).toArray();
        fittedTopDown = fitted.stream().mapToDouble(Records::topDownKtPerYear).toArray();
        fit = Agreement.of(fittedTopDown, fittedRecords);
    }

    /** Of the top-down means on the recorded ones. Its rates are in kt a year. */
    public Agreement fit() {
        return fit;
    }

    /** The first way: the inventory times the slope through the origin. */
    public Upscaled scaledInventory(double inventoryKtPerYear) {
        Double slope = fit.slopeThroughOrigin();
        if (fit.n() < 2) {
            return tooFewInFit(2);
        }
        if (slope == null || slope <= 0 || inventoryKtPerYear <= 0) {
            return new Upscaled.Impossible("The slope of the fit and the inventory's total must both be above zero.");
        }
        // Errors grow with the rate, so the largest shafts decide the slope and count as fewer than they are.
        double squares = StatUtils.sumSq(fittedRecords);
        double concentration =
                Arrays.stream(fittedRecords).map(x -> square(x * x / squares)).sum();
        double degrees = 1 / concentration - 1;
        double seen = degrees < 1e-6 ? 0 : squaredResiduals(slope, 0) / (slope * slope * squares * (1 - concentration));
        return Upscaled.Total.of(
                slope * inventoryKtPerYear,
                pooled(SCATTER_OF_RATIOS, seen, degrees) * concentration,
                sharedSigma(),
                STATED_WEIGHT + degrees,
                null);
    }

    /** The second way: the mean top-down rate times the number of shafts. */
    public Upscaled meanShaft(int shaftsInRegion) {
        if (shafts.size() < 2) {
            return new Upscaled.Impossible("It needs 2 sampled shafts, and has " + shafts.size() + ".");
        }
        double[] rates = shafts.stream().mapToDouble(SampledShaft::ktPerYear).toArray();
        double variance = StatUtils.variance(rates);
        return timesShafts(StatUtils.mean(rates), variance, shafts, shaftsInRegion, Math.sqrt(variance));
    }

    /** The third way: the fitted line at the mean of the shafts' records, times the number of shafts. */
    public Upscaled scaledRecords(int shaftsInRegion) {
        Double slope = fit.slope();
        Double intercept = fit.interceptKgPerHour();
        if (slope == null || intercept == null) {
            return fit.n() < 3
                    ? tooFewInFit(3)
                    : new Upscaled.Impossible("The shafts' records are all equal, so no line can be fitted.");
        }
        List<SampledShaft> recorded =
                shafts.stream().filter(shaft -> shaft.records() != null).toList();
        double[] records = recordsOf(recorded).stream()
                .mapToDouble(Records::recordedKtPerYear)
                .toArray();
        double mean = StatUtils.mean(records);
        double alongLine = slope * slope * StatUtils.variance(records);
        double leverage = 1.0 / fit.n()
                + square(mean - StatUtils.mean(fittedRecords)) / (StatUtils.variance(fittedRecords) * (fit.n() - 1));
        double ofLine = squaredResiduals(slope, intercept) / (fit.n() - 2) * leverage;
        return timesShafts(
                slope * mean + intercept,
                alongLine + ofLine * records.length,
                recorded,
                shaftsInRegion,
                Math.sqrt(alongLine));
    }

    private Upscaled timesShafts(
            double mean, double variance, List<SampledShaft> sample, int shaftsInRegion, double paperSigma) {
        int n = sample.size();
        if (shaftsInRegion < n) {
            return new Upscaled.Impossible(
                    n + " shafts were sampled, but the region is said to have " + shaftsInRegion + ".");
        }
        if (mean <= 0) {
            return new Upscaled.Impossible("The mean rate of a shaft is not above zero.");
        }
        // The scatter seen holds the errors of measurement too. Those remain when every shaft has been sampled.
        double ofMeasuring = sample.stream()
                        .mapToDouble(shaft -> ((1 - SHARED_VARIANCE) * square(shaft.sigmaKtPerYear())
                                        + square(SWING * shaft.ktPerYear()))
                                / shaft.occasions())
                        .average()
                        .orElseThrow()
                / square(mean);
        double ofChoosing = pooled(SCATTER_OF_SHAFTS, variance / square(mean), n - 1.0);
        double sampledShare = (double) n / shaftsInRegion;
        return Upscaled.Total.of(
                mean * shaftsInRegion,
                ((1 - sampledShare) * Math.max(ofChoosing, ofMeasuring) + sampledShare * ofMeasuring) / n,
                sharedSigma(),
                STATED_WEIGHT + n - 1,
                paperSigma * shaftsInRegion);
    }

    private double sharedSigma() {
        double sigmas =
                shafts.stream().mapToDouble(SampledShaft::sigmaKtPerYear).sum();
        double rates = shafts.stream()
                .mapToDouble(shaft -> Math.abs(shaft.ktPerYear()))
                .sum();
        return Math.max(LEAST_SHARED_SIGMA, rates == 0 ? 0 : Math.sqrt(SHARED_VARIANCE) * sigmas / rates);
    }

    private Upscaled tooFewInFit(int needed) {
        return new Upscaled.Impossible("The fit needs " + needed
                + " shafts with their own records of the time of the estimates, and has " + fit.n() + ".");
    }

    private double squaredResiduals(double slope, double intercept) {
        double sum = 0;
        for (int i = 0; i < fittedRecords.length; i++) {
            sum += square(fittedTopDown[i] - slope * fittedRecords[i] - intercept);
        }
        return sum;
    }

    private static double pooled(double statedScatter, double seenVariance, double degrees) {
        return (STATED_WEIGHT * square(statedScatter) + degrees * seenVariance) / (STATED_WEIGHT + degrees);
    }

    private static List<Records> recordsOf(List<SampledShaft> shafts) {
        return shafts.stream()
                .map(SampledShaft::records)
                .filter(Objects::nonNull)
                .toList();
    }

    private static double square(double value) {
        return value * value;
    }
}

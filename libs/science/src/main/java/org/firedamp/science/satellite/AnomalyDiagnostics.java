package org.firedamp.science.satellite;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the wind-assigned anomaly found.
 *
 * @param priorKgPerHour the prior's total; absent for a single source with no prior, as is {@code priorScale}
 * @param anomalies the map and the scatter plot: the cells that were fitted
 * @param days the background's series and the wind rose
 */
public record AnomalyDiagnostics(
        @Nullable Double priorKgPerHour,
        @Nullable Double priorScale,
        Counts counts,
        Winds winds,
        Fit fit,
        PaperFit paper,
        List<Sensitivity> sensitivities,
        List<CellAnomaly> anomalies,
        List<DayUsed> days) {

    /**
     * Soundings, and then days.
     *
     * @param outside those beyond the region or the job's times, or with no value
     * @param conflicting those of the repeated whose value differed
     */
    public record Counts(
            long read,
            long outside,
            int repeated,
            int conflicting,
            int outsideHours,
            int used,
            int daysUsed,
            int daysWithoutWind,
            int calmDays) {}

    /** The first sector is the half of the compass around the axis. */
    public record Winds(
            double heightM,
            @Nullable Double groundAltitudeM,
            int firstHourUtc,
            int lastHourUtc,
            double meanSpeedMPerS,
            double sectorAxisDeg,
            int firstSectorDays,
            int oppositeSectorDays) {}

    /**
     * The weighted fit through the origin.
     *
     * @param rateKgPerHour may be negative, unlike the estimate
     * @param sigmaKgPerHour from the scatter between days
     * @param noisePpb one sounding's scatter around the background and the plumes
     * @param neighboursKgPerHour taken off for the plumes of neighbours that the prior holds
     */
    public record Fit(
            double rateKgPerHour, double sigmaKgPerHour, double r2, double noisePpb, double neighboursKgPerHour) {}

    /** The paper's recipe: all cells count alike and as independent, and the slope's error is the only one. */
    public record PaperFit(double rateKgPerHour, double sigmaKgPerHour) {}

    /** The fit with one choice changed. */
    public record Sensitivity(String name, double rateKgPerHour) {}

    /** The first sector's mean less the opposite one's. The modelled anomaly is for the fitted rate. */
    public record CellAnomaly(
            double lat,
            double lon,
            int firstSectorSoundings,
            int oppositeSectorSoundings,
            double observedPpb,
            double modelledPpb) {}

    /** A day's mean wind, and the mean of its soundings without the fitted plumes. */
    public record DayUsed(
            LocalDate date, int soundings, double windSpeedMPerS, double windFromDeg, double backgroundPpb) {}
}

package org.firedamp.science.satellite;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the wind-assigned anomaly. Of those common to all methods, {@code inletDelayS}, {@code
 * movingAverageS}, {@code seed}, {@code windSpeedMPerS}, {@code windFromDeg}, {@code temperatureK} and {@code
 * boundaryLayerM} have no effect here.
 *
 * @param pressureHpa at the ground; stands in where the soundings have none
 * @param columnTopHpa where the column ends: 0 for a total column, about 410 for one that ends at 7 km
 * @param groundAltitudeM turns the altitude of a wind into a height; by default from the soundings
 * @param windHeightM of the wind that carries the plumes
 * @param firstHourUtc of the hours whose plumes are averaged; by default it follows from the soundings' times
 * @param calmMPerS days with a mean wind under this are left out
 * @param windSpeedErrorPercent systematic, one standard deviation
 * @param sectorAxisDeg the middle of one of the two sectors; by default the axis of the prevailing winds
 * @param marginM how far beyond the outermost sources soundings are used
 * @param largeSourceShare of the prior's total, from which cells within {@code exclusionRadiusM} are left out
 * @param silentSources ids of registered neighbours that did not emit, or that the prior holds under another id
 */
public record AnomalySettings(
        @Nullable Instant start,
        @Nullable Instant end,
        double inletDelayS,
        double movingAverageS,
        double roughnessLengthM,
        long seed,
        @Nullable Double windSpeedMPerS,
        @Nullable Double windFromDeg,
        @Nullable Double temperatureK,
        @Nullable Double pressureHpa,
        @Nullable Double boundaryLayerM,
        double columnTopHpa,
        @Nullable Double groundAltitudeM,
        double windHeightM,
        @Nullable Integer firstHourUtc,
        int windHours,
        double calmMPerS,
        double windSpeedErrorPercent,
        double coneDeg,
        @Nullable Double sectorAxisDeg,
        double cellDeg,
        double marginM,
        double exclusionRadiusM,
        double largeSourceShare,
        int minCellSoundings,
        List<String> silentSources) {

    public static final AnomalySettings DEFAULTS = new AnomalySettings(
            null, null, 0, 0, 0.1, 0, null, null, null, null, null, 0, null, 330, null, 11, 1, 5, 60, null, 0.1, 70_000,
            10_000, 0.01, 5, List.of());

    /** Refuses, with an {@link IllegalArgumentException} that names the parameter, a value that cannot be meant. */
    public AnomalySettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        Bounds.check("roughnessLengthM", roughnessLengthM, 1e-5, 5);
        Bounds.check("pressureHpa", pressureHpa, 400, 1100);
        Bounds.check("columnTopHpa", columnTopHpa, 0, 700);
        Bounds.check("groundAltitudeM", groundAltitudeM, -500, 6000);
        Bounds.check("windHeightM", windHeightM, 10, 2000);
        Bounds.check("firstHourUtc", firstHourUtc == null ? null : firstHourUtc.doubleValue(), 0, 23);
        Bounds.check("windHours", (double) windHours, 1, 24);
        Bounds.check("calmMPerS", calmMPerS, 0.2, 10);
        Bounds.check("windSpeedErrorPercent", windSpeedErrorPercent, 0, 100);
        Bounds.check("coneDeg", coneDeg, 15, 120);
        Bounds.check("sectorAxisDeg", sectorAxisDeg, 0, 360);
        Bounds.check("cellDeg", cellDeg, 0.02, 1);
        Bounds.check("marginM", marginM, 20_000, 300_000);
        Bounds.check("exclusionRadiusM", exclusionRadiusM, 0, 100_000);
        Bounds.check("largeSourceShare", largeSourceShare, 0, 1);
        Bounds.check("minCellSoundings", (double) minCellSoundings, 2, 10_000);
        silentSources = List.copyOf(silentSources);
    }
}

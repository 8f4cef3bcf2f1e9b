package org.firedamp.science.crossing;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.curtain.CurtainDiagnostics;
import org.jspecify.annotations.Nullable;

/**
 * What a plot of either method needs. Every number is finite. Crosswind offsets are positive to the left, looking
 * downwind, from the line through the source that lies furthest upwind.
 *
 * @param planes those that the estimate rests on, nearest first
 * @param rejected the passes and tracks left out
 * @param passScatter the relative scatter of one crossing: the stated one, updated with that seen
 */
public record CrossingDiagnostics(
        List<UsedPlane> planes, List<CurtainDiagnostics.Rejected> rejected, double passScatter, PaperError paperError) {

    /**
     * The crossings at about one distance.
     *
     * @param weight the plane's part in the estimate
     * @param grid absent for the single-transect method
     */
    public record UsedPlane(
            double distanceM,
            double weight,
            double windSpeedMPerS,
            double windFromDeg,
            double windDirectionScatterDeg,
            String windOrigin,
            CrossingPlane.@Nullable Lid boundaryLayer,
            List<CrossingPlane.Plume> plumes,
            VerticalProfile vertical,
            List<UsedCrossing> crossings,
            @Nullable Grid grid) {}

    /**
     * The mean of the vertical shapes that the crossings allow, scaled to the rate, as parallel series.
     *
     * @param stabilityClass the one given, or the one that the search started from
     * @param meanHeightM of the methane, with its 95 % range in the next two
     */
    public record VerticalProfile(
            StabilityClass stabilityClass,
            double meanHeightM,
            double lowerMeanHeightM,
            double upperMeanHeightM,
            double[] heightM,
            double[] fluxKgPerHourPerM,
            double[] windSpeedMPerS) {}

    /**
     * One pass, integrated across the wind.
     *
     * @param id for {@code excludeLegs}
     * @param heightM where it met the plume
     * @param rateKgPerHour from this crossing alone under the mean shape; absent at the plume's edge
     */
    public record UsedCrossing(
            int id,
            String track,
            Instant start,
            Instant end,
            double distanceM,
            double heightM,
            double fluxKgPerHourPerM,
            double noiseKgPerHourPerM,
            boolean plumeSeen,
            @Nullable Double rateKgPerHour,
            CurtainDiagnostics.LegProfile profile) {}

    /** A plane's rate, and its cells that hold samples in and around the plume, by their centres. */
    public record Grid(
            double rateKgPerHour,
            double cellWidthM,
            double cellHeightM,
            double[] crosswindM,
            double[] heightM,
            double[] fluxKgPerHourPerM2) {}

    /** Eq. 3 and 4 of Förster et al. (2025), with the crossings for legs. The three parts add linearly. */
    public record PaperError(
            double totalKgPerHour, double fluxKgPerHour, double bottomKgPerHour, double topKgPerHour) {}
}

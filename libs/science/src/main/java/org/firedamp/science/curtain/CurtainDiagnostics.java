package org.firedamp.science.curtain;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plot of the method needs. Series are thinned and every number is finite. Distances are measured along the
 * wind from the target that lies furthest upwind; crosswind offsets are positive to the left, looking downwind.
 *
 * @param curtains exactly the curtains that an estimate rests on, nearest first
 * @param legs the legs of those curtains and of the inflow check, by id
 * @param rejected the legs and tracks left out
 * @param inflow one entry per target that has legs upwind of it
 * @param boundaryLayer absent if nothing gave it
 * @param paperErrors one entry per target
 */
public record CurtainDiagnostics(
        List<UsedCurtain> curtains,
        List<UsedLeg> legs,
        List<Rejected> rejected,
        List<ThinnedTrack> tracks,
        List<Inflow> inflow,
        @Nullable BoundaryLayer boundaryLayer,
        List<PaperError> paperErrors) {

    /**
     * A stack of legs at one distance.
     *
     * @param windOrigin {@code on-board}, {@code wind-dataset}, {@code other-legs} or {@code parameter}; the least
     *     certain among the legs
     * @param rates of the targets whose estimates use this curtain
     * @param otherSourcesKgPerHour what passes below the highest leg and belongs to no target
     */
    public record UsedCurtain(
            double distanceM,
            Instant start,
            Instant end,
            List<Integer> legs,
            double windSpeedMPerS,
            double windFromDeg,
            double windDirectionScatterDeg,
            String windOrigin,
            @Nullable Double boundaryLayerM,
            List<CurtainRate> rates,
            double otherSourcesKgPerHour) {}

    /** One target's flux through one curtain, and the parts of it below the lowest leg and above the highest. */
    public record CurtainRate(
            String source,
            double rateKgPerHour,
            double belowKgPerHour,
            double aboveKgPerHour,
            double plumeCentreM,
            double plumeSigmaM) {}

    /**
     * One pass across the wind.
     *
     * @param role {@code curtain}, {@code ground} or {@code upwind}
     * @param noisePpm standard deviation of the background
     */
    public record UsedLeg(
            int id,
            String track,
            String role,
            Instant start,
            Instant end,
            double distanceM,
            double heightM,
            double windSpeedMPerS,
            double windFromDeg,
            double noisePpm,
            List<LegFlux> fluxes,
            LegProfile profile) {}

    /** One target's flux per metre of height on one leg. */
    public record LegFlux(String source, double fluxKgPerHourPerM, boolean plumeSeen) {}

    /** Parallel series along a leg. Thinning keeps each block's highest sample inside a plume. */
    public record LegProfile(double[] crosswindM, double[] ch4Ppm, double[] backgroundPpm, boolean[] inPlume) {}

    /** A leg, or a whole track where {@code leg} is absent, and why it was left out. */
    public record Rejected(
            String track,
            @Nullable Integer leg,
            @Nullable Instant start,
            @Nullable Instant end,
            String reason) {}

    /**
     * Parallel series along a track, the gas shifted by the inlet delay.
     *
     * @param platform {@code airborne} or {@code ground}
     */
    public record ThinnedTrack(
            String id,
            String platform,
            Instant start,
            double[] elapsedS,
            double[] lat,
            double[] lon,
            double[] heightM,
            double[] ch4Ppm) {}

    /** Methane in plumes that cross the upwind legs towards the target. It widens the interval and is not subtracted. */
    public record Inflow(String source, List<Integer> legs, boolean plumeSeen, double rateKgPerHour) {}

    /**
     * The mean over the curtains used.
     *
     * @param origin {@code track}, {@code flown-profile}, {@code wind-dataset} or {@code parameter}
     * @param profileHeightM with the next, the first flown profile that shows a top; empty for other origins
     */
    public record BoundaryLayer(
            double heightM, String origin, double[] profileHeightM, double[] potentialTemperatureK) {}

    /** The error by the paper's Eq. 3 and 4, as the mean over curtains. Its three parts add linearly. */
    public record PaperError(
            String source, double totalKgPerHour, double fluxKgPerHour, double bottomKgPerHour, double topKgPerHour) {}
}

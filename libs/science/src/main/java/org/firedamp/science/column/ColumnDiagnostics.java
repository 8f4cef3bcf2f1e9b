package org.firedamp.science.column;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the method found, and what a plot of it needs.
 *
 * @param tracks those used
 * @param clusters sources whose plumes overlap; they are estimates of their own where there are several
 * @param paperErrors the total by the paper's Eq. 3 to 5
 * @param backgroundRippleMolecCm2 the standard deviation of the background about a straight line, noise aside
 */
public record ColumnDiagnostics(
        List<UsedTrack> tracks,
        List<Cluster> clusters,
        PaperMean paperErrors,
        double backgroundRippleMolecCm2,
        List<Rejected> rejected) {

    /**
     * One track, for the sources that it measures.
     *
     * @param angleDeg between its normal and the wind: the paper's α
     * @param plumeTurnDeg from the wind's line to the plume, to the left looking downwind
     */
    public record UsedTrack(
            int id,
            String dataset,
            Instant start,
            Instant end,
            List<String> sources,
            double distanceM,
            double angleDeg,
            double plumeTurnDeg,
            double fluxKgPerHour,
            double noiseMolecCm2,
            UsedWind wind,
            List<Plume> plumes,
            PaperTrack paper,
            Profile profile) {}

    /**
     * The wind that carried the plume.
     *
     * @param boundaryLayerOrigin {@code dataset}, {@code parameter} or {@code assumed}
     * @param stations none where the wind is a parameter
     */
    public record UsedWind(
            double speedMPerS,
            double fromDeg,
            double speedErrorMPerS,
            double directionErrorDeg,
            @Nullable Double boundaryLayerM,
            @Nullable String boundaryLayerOrigin,
            List<StationWind> stations) {}

    public record StationWind(
            double lat, double lon, double distanceM, double weight, double speedMPerS, double fromDeg) {}

    /** A stretch that was integrated, and the outer ends of its flanks, on the profile's axis. */
    public record Plume(Instant start, Instant end, double flankFromM, double fromM, double toM, double flankToM) {}

    /**
     * The samples in order across the wind, to the left of the sources' centre looking downwind.
     *
     * @param fittedMolecCm2 every fitted plume, without the background
     */
    public record Profile(
            double[] acrossM,
            double[] lat,
            double[] lon,
            double[] columnMolecCm2,
            double[] backgroundMolecCm2,
            double[] fittedMolecCm2) {}

    /** Eq. 1 and 2, in the paper's wind. */
    public record PaperTrack(
            double fluxKgPerHour,
            double errorKgPerHour,
            double windSpeedKgPerHour,
            double windDirectionKgPerHour,
            double backgroundKgPerHour,
            double accuracyKgPerHour,
            double precisionKgPerHour) {}

    /** The plain mean, with Eq. 3, 4 and 5. */
    public record PaperMean(
            double rateKgPerHour, double errorKgPerHour, double tracksKgPerHour, double atmosphereKgPerHour) {}

    /** The ids of the tracks that measure a cluster, and its flux through each. */
    public record Cluster(List<String> sources, List<Integer> tracks, double[] fluxKgPerHour) {}

    public record Rejected(int id, String dataset, Instant start, Instant end, String reason) {}
}

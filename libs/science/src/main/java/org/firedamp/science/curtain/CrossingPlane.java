package org.firedamp.science.curtain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The crossings at about one distance and time, and the air they met. Crosswind offsets are positive to the left,
 * looking downwind, from the line through the target that lies furthest upwind.
 *
 * @param plumes the mean plume of each target that lies upwind
 * @param windOrigin {@code on-board}, {@code wind-dataset}, {@code other-legs} or {@code parameter}
 * @param directionError the relative error of the flux from that of the wind's direction
 * @param lid the top of the boundary layer, if known and no plume was seen above it
 * @param distanceRatio of the furthest target to the nearest
 */
public record CrossingPlane(
        List<Crossing> crossings,
        List<Plume> plumes,
        WindProfile wind,
        double windSpeedMPerS,
        double windFromDeg,
        double windScatterDeg,
        String windOrigin,
        double directionError,
        @Nullable Lid lid,
        double distanceRatio,
        Ownership ownership) {

    public record Plume(String source, double centreM, double sigmaM) {}

    public record Lid(double heightM, double relativeError, String origin) {}

    /**
     * Whose methane crosses the plane. Doubts are at 95 %.
     *
     * @param share the targets' part of every plume
     * @param maybeOthers the part of the targets' flux that may come from elsewhere
     * @param maybeOurs the part of every plume that went to others, or was lost in gaps, and may be the targets'
     * @param unregistered the part of every plume that no registered source explains
     * @param overlapping the sources whose plumes touch a target's
     */
    public record Ownership(
            double share, double maybeOthers, double maybeOurs, double unregistered, List<String> overlapping) {}

    public double distanceM() {
        return crossings.stream().mapToDouble(Crossing::distanceM).average().orElseThrow();
    }
}

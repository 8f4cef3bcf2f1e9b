package org.firedamp.science.curtain;

import java.util.List;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.StandIns;
import org.jspecify.annotations.Nullable;

/** The flags that question a job's sources and parameters. */
record InputFlags(Criteria flags, CurtainSettings settings) {
    /** Briggs's most unstable plume. The interval gives way only at {@link CurtainFlux#WIDEST_PER_M}. */
    private static final double SUSPECT_WIDTH_PER_M = 0.22;

    void plumePlace(double widthPerM, double bearingRad, double bearingErrorRad) {
        flags.over(
                "plume-too-wide",
                "The plume's width over its distance is too large for one source here. Part of it may come from elsewhere.",
                widthPerM,
                SUSPECT_WIDTH_PER_M,
                null);
        flags.over(
                "plume-off-axis",
                "The plume lies this far from the wind's line through the source. Check the wind direction and the source's position.",
                Math.abs(Math.toDegrees(bearingRad)),
                2 * Math.toDegrees(bearingErrorRad),
                "deg");
    }

    void inletDelay(List<Curtain> curtains) {
        InletDelay.errorS(curtains)
                .filter(errorS -> Math.abs(errorS) > 3)
                .ifPresent(errorS -> flags.add(new Flag(
                        "inlet-delay",
                        "The plume shifts with the direction of flight. This inletDelayS would line the legs up.",
                        settings.inletDelayS() + errorS,
                        null,
                        "s")));
    }

    void unexplained(boolean found) {
        if (found) {
            flags.add(Flag.of(
                    "plume-unexplained",
                    "The source got next to nothing, while a plume that no registered source explains crosses the track. It may be"
                            + " this source's, so the upper bound holds it. Check inletDelayS, the analyser's clock, the wind direction and the"
                            + " source's position, or register the plume's source."));
        }
    }

    void gaps(double percent) {
        flags.over(
                "gaps-in-plume",
                "Readings are missing inside the plume, where the analyser may have been over its range. The rate may be too low by"
                        + " this much, and the interval allows for it.",
                percent,
                5,
                "%");
    }

    void standIns(Air air, List<Curtain> curtains) {
        unused("windSpeedMPerS", settings.windSpeedMPerS(), air.lacked("windSpeedMPerS"), "m/s");
        unused("windFromDeg", settings.windFromDeg(), air.lacked("windFromDeg"), "deg");
        unused("temperatureK", settings.temperatureK(), air.lacked("temperatureK"), "K");
        unused("pressureHpa", settings.pressureHpa(), air.lacked("pressureHpa"), "hPa");
        unused(
                "boundaryLayerM",
                settings.boundaryLayerM(),
                curtains.stream()
                        .map(Curtain::top)
                        .anyMatch(top -> top != null && top.origin().equals(BoundaryLayers.PARAMETER)),
                "m");
        StandIns.flagStandardAtmosphere(flags, air.assumed());
    }

    private void unused(String parameter, @Nullable Double given, boolean used, String unit) {
        StandIns.flagUnused(flags, parameter, given, used, unit);
    }
}

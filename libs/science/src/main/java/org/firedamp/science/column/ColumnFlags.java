package org.firedamp.science.column;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.firedamp.science.column.TrackWind.LayerOrigin;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;

/** The quality criteria that an estimate misses. */
final class ColumnFlags {
    private static final double NOTABLE_PERCENT = 10;

    private final Criteria flags = new Criteria();
    private final List<TrackMean> parts;
    private final List<Pass> passes;

    private ColumnFlags(List<TrackMean> parts) {
        this.parts = parts;
        passes = parts.stream().flatMap(part -> part.passes.stream()).toList();
    }

    /** For a rate that is the sum of these parts. */
    static List<Flag> of(
            List<TrackMean> parts, Rate rate, double straysKgPerHour, double inflowKgPerHour, ColumnSettings settings) {
        ColumnFlags flags = new ColumnFlags(parts);
        flags.plumes(rate, straysKgPerHour, inflowKgPerHour);
        flags.tracks();
        flags.winds(settings);
        return flags.flags.missed();
    }

    private void plumes(Rate rate, double straysKgPerHour, double inflowKgPerHour) {
        if (!rate.isDetected()) {
            flags.add(new Flag(
                    "no-plume",
                    "No plume stands out from the background. Read upper95KgPerHour as an upper limit.",
                    rate.kgPerHour() / rate.backgroundError(),
                    3.0,
                    "sigma"));
        }
        double percent = 100 / Math.max(rate.kgPerHour(), rate.backgroundError());
        String others = passes.stream()
                .flatMap(pass -> pass.overlapping().stream())
                .distinct()
                .sorted()
                .limit(10)
                .collect(Collectors.joining(", "));
        double contested = 0;
        for (TrackMean part : parts) {
            contested += Math.max(
                    part.mean(pass -> pass.kgPerHour(pass.crossing.othersArea)),
                    Math.max(part.rate.down(), part.rate.up()));
        }
        flags.over(
                "plumes-overlap",
                "The plume is not clear of "
                        + (others.isEmpty() ? "another, or of the background" : "those of " + others)
                        + ". The rate is only a likely split: use the interval, or ask for the sources together.",
                percent * contested,
                NOTABLE_PERCENT,
                "%");
        flags.over(
                "unregistered-plume",
                "The tracks cross a plume that no registered source explains. Register its source, or check the wind's direction.",
                percent * straysKgPerHour,
                NOTABLE_PERCENT,
                "%");
        flags.over(
                "upwind-inflow",
                "A track upwind saw a plume with no registered source coming. It lowers the interval and is not subtracted.",
                percent * inflowKgPerHour,
                NOTABLE_PERCENT,
                "%");
        if (rate.isDetected()) {
            Pass turned = passes.stream()
                    .reduce((one, other) ->
                            Math.abs(other.placed.flightTurnDeg()) > Math.abs(one.placed.flightTurnDeg()) ? other : one)
                    .orElseThrow();
            flags.over(
                    "plume-off-axis",
                    "The plume lies off the wind's line through the sources. The wind is wrong, or the plume is another's.",
                    Math.abs(turned.placed.flightTurnDeg()),
                    2 * turned.placed.flightTurnErrorDeg(),
                    "°");
            flags.over(
                    "plume-too-wide",
                    "The plume is wider than these sources should make it. An unregistered source may be part of it.",
                    most(pass -> pass.placed.layout().spread()),
                    0.8 * Alignment.WIDEST_SPREAD,
                    "σ/distance");
            flags.over(
                    "tracks-disagree",
                    "The tracks differ by more than turbulence explains.",
                    100
                            * parts.stream()
                                    .mapToDouble(part -> part.scatterSeen)
                                    .max()
                                    .orElseThrow(),
                    250 * TrackMean.TRACK_SCATTER,
                    "%");
        }
    }

    private void tracks() {
        flags.under(
                "one-track",
                "One track cannot show its own scatter. The paper asks for two or more.",
                parts.stream().mapToInt(part -> part.passes.size()).min().orElseThrow(),
                2,
                "tracks");
        flags.over(
                "far-track",
                "A track lies far behind the sources, where other sources of methane or carbon dioxide may interfere.",
                most(pass -> pass.distanceM),
                15_000,
                "m");
        flags.over(
                "oblique-track",
                "A track is far from square to the wind, so the wind's direction weighs on its flux.",
                most(pass -> Math.abs(pass.section.axes.angleDeg())),
                45,
                "°");
        flags.over(
                "plume-on-edge",
                "A track ends in the plume's wing. That part was taken from the fitted plume.",
                100 * most(pass -> pass.crossing.edgeShare),
                2,
                "%");
        flags.over(
                "gap-in-plume",
                "A track has no columns in part of the plume. That part was taken from the fitted plume.",
                100 * most(pass -> pass.crossing.gapShare),
                5,
                "%");
        flags.over(
                "spikes-removed",
                "Lone columns far from those around them were left out.",
                passes.stream()
                        .map(pass -> pass.section)
                        .distinct()
                        .mapToInt(section -> section.spikes)
                        .sum(),
                0,
                "samples");
    }

    private void winds(ColumnSettings settings) {
        double slowest = -most(pass -> -pass.section.wind.wind().speedMPerS());
        flags.under("low-wind", "In so light a wind methane diffuses and may gather.", slowest, 2, "m/s");
        flags.over(
                "variable-wind-direction",
                "The wind's direction differs between heights, times or stations.",
                most(pass -> pass.section.wind.paper().directionScatterDeg()),
                30,
                "°");
        flags.over(
                "wind-extrapolated",
                "The wind was measured far from the plume's height and carried there by a profile law.",
                Math.exp(most(pass -> pass.section.wind.stretch())),
                3,
                "ratio of heights");
        if (passes.stream().anyMatch(pass -> pass.section.wind.layerOrigin() == LayerOrigin.ASSUMED)) {
            flags.add(
                    Flag.of(
                            "boundary-layer-assumed",
                            "No boundary layer was given. 1000 m was taken, with 500 to 2000 m in the error. Give boundaryLayerM."));
        }
        boolean windUnused = (settings.windSpeedMPerS() != null || settings.windFromDeg() != null)
                && passes.stream()
                        .noneMatch(pass -> pass.section.wind.stations().isEmpty());
        boolean layerUnused = settings.boundaryLayerM() != null
                && passes.stream().allMatch(pass -> pass.section.wind.layerOrigin() == LayerOrigin.DATASET);
        if (windUnused || layerUnused) {
            flags.add(Flag.of(
                    "stand-in-unused",
                    "The " + (windUnused ? "wind" : "boundary layer")
                            + " given as a parameter was not used: the data has its own."));
        }
    }

    private double most(ToDoubleFunction<Pass> value) {
        return passes.stream().mapToDouble(value).max().orElseThrow();
    }
}

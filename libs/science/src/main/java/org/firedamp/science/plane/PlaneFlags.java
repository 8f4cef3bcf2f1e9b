package org.firedamp.science.plane;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.StandIns;

/** The paper's criteria for a flight (section 2.1), and ours. */
record PlaneFlags(FlightPlane plane, Criteria flags) {
    private static final double EDGE_RATIO = 0.15;

    static List<Flag> of(FlightPlane plane, FlightPlane.Rate rate) {
        PlaneFlags all = new PlaneFlags(plane, new Criteria());
        all.windAndPattern();
        if (plane.hasPlume()) {
            all.plume();
            all.inletDelay();
        } else {
            all.flags.add(new Flag(
                    "no-plume",
                    "No plume stands out. upper95KgPerHour limits what passed through the plane, not what passed above it.",
                    plane.levels.kgPerHour(),
                    3 * plane.backgroundKgPerHour(),
                    "kg/h"));
        }
        all.neighbours(rate.kgPerHour());
        all.standIns();
        rate.flags().forEach(all.flags::add);
        return all.flags.missed();
    }

    private void windAndPattern() {
        double heightM = plane.plumeHeightM();
        WindProfile.Measured measured = plane.wind.measuredNear(heightM);
        flags.under("low-wind", "The wind is too weak to carry a steady plume.", measured.speedMPerS(), 2, "m/s");
        flags.over(
                "variable-wind-direction", "The wind's direction scatters widely.", measured.scatterDeg(), 30, "deg");
        flags.over(
                "unsteady-wind",
                "The wind's speed differs by this much between the halves of the flight. Split it with start and end.",
                100 * measured.changeShare(),
                30,
                "%");
        flags.over(
                "plane-oblique",
                "The plane is not square to the wind.",
                plane.pattern.wall().offSquareDeg(plane.downwind),
                15,
                "deg");
        for (String track : plane.unusedTracks) {
            flags.add(Flag.of(
                    "track-unused",
                    "The track " + track + " has no leg on the plane, or no height, and was not used."));
        }
        flags.under("few-legs", "The plume's place was crossed at few heights.", plane.levels.size(), 5, null);
        flags.over(
                "other-planes",
                "Legs flown at other distances, this long beside those on the plane, were left out. Pick another plane with start and end.",
                100 * plane.pattern.elsewhereShare(),
                25,
                "%");
    }

    private void plume() {
        Levels levels = plane.levels;
        Crosswind profile = plane.crosswind;
        flags.over(
                "plume-on-edge",
                "The legs end in the plume, at this share of its peak. More may pass beside them.",
                100 * profile.edgeRatio(),
                100 * EDGE_RATIO,
                "%");
        flags.over(
                "open-top",
                "The highest leg holds this share of the strongest leg's methane. What passes above it is extrapolated.",
                100 * levels.topRatio(),
                100 * EDGE_RATIO,
                "%");
        flags.over(
                "open-bottom",
                "This share of the rate is extrapolated below the lowest leg.",
                100 * levels.belowKgPerHour() / levels.kgPerHour(),
                35,
                "%");
        if (profile.edgeRatio() >= 1 || levels.topRatio() >= 1) {
            flags.add(
                    Flag.of(
                            "centre-outside",
                            "The plume is strongest at the edge of the flown area, so its centre may lie outside. The rate may be far too low."));
        }
        flags.under(
                "few-legs-in-plume",
                "The rate rests on about this many passes. Fly the legs closer together, or repeat them.",
                levels.scatter().effectivePasses(),
                2,
                null);
        double offAxisM =
                Math.max(0, Math.abs(profile.centreM()) - plane.outline().sourceSpanM() / 2);
        flags.over(
                "plume-off-axis",
                "The plume lies this far from the wind's line through the source. Check the wind's direction and the source's position, and look for another source.",
                Math.toDegrees(Math.atan2(offAxisM, plane.distanceM())),
                2.5 * plane.wind.directionErrorDeg(plane.plumeHeightM()),
                "deg");
        flags.over(
                "plume-too-wide",
                "The plume's width over its distance is too large for one source. Part of it may come from elsewhere.",
                (plane.outline().plumeSigmaYM() - plane.outline().sourceSpanM() / 2) / plane.distanceM(),
                0.3,
                null);
        CarbonDioxide.Slope slope = plane.slope();
        if (slope != null && !slope.usable()) {
            flags.add(new Flag(
                    "co2-uncorrelated",
                    "Carbon dioxide does not rise with the methane, so it gets no rate. The methane's is unaffected.",
                    slope.r2(),
                    CarbonDioxide.LEAST_R2,
                    null));
        }
    }

    /** With a wrong delay, the plume's centre on a leg moves by the leg's velocity times the error. */
    private void inletDelay() {
        Points points = plane.points();
        double strongest =
                plane.crossings.stream().mapToDouble(Crossing::ppmM).max().orElseThrow();
        SimpleRegression centres = new SimpleRegression();
        for (Crossing leg : plane.crossings) {
            if (leg.ppmM() > 0.1 * strongest) {
                double moment = 0;
                for (int i = 0; i < leg.points().length; i++) {
                    int point = leg.points()[i];
                    moment += leg.widthsM()[i] * points.enhancementPpm()[point] * points.leftM()[point];
                }
                double heading = Math.signum(
                        points.leftM()[leg.points()[leg.points().length - 1]] - points.leftM()[leg.points()[0]]);
                centres.addData(heading * plane.pattern.speedMPerS(), moment / leg.ppmM());
            }
        }
        if (centres.getN() >= 4
                && centres.getXSumSquares() > 1e-9
                && Math.abs(centres.getSlope()) > Math.max(3, centres.getSlopeConfidenceInterval(0.01))) {
            flags.add(new Flag(
                    "inlet-delay",
                    "The plume shifts with the direction of flight. This inletDelayS would line the legs up.",
                    plane.settings.inletDelayS() + centres.getSlope(),
                    null,
                    "s"));
        }
    }

    private void neighbours(double kgPerHour) {
        Neighbours neighbours = plane.neighbours;
        if (!neighbours.mixed().isEmpty()) {
            flags.over(
                    "plumes-overlap",
                    "This much of the rate cannot be told from the methane of " + String.join(", ", neighbours.mixed())
                            + ", and the interval allows for it. Add them to sources for a total, or to silentSources if they were not emitting.",
                    neighbours.mixedShare() * kgPerHour,
                    0.02 * Math.abs(kgPerHour),
                    "kg/h");
        }
        if (!neighbours.parted().isEmpty()) {
            flags.over(
                    "neighbour-plume",
                    "This much methane lies apart from the source's, behind " + String.join(", ", neighbours.parted())
                            + ". It is not in the rate.",
                    plane.partedKgPerHour,
                    0.02 * Math.abs(kgPerHour),
                    "kg/h");
        }
    }

    private void standIns() {
        PlaneSettings given = plane.settings;
        boolean windUsed = plane.wind.origin.equals(WindProfile.PARAMETER);
        StandIns.flagUnused(flags, "windSpeedMPerS", given.windSpeedMPerS(), windUsed, "m/s");
        StandIns.flagUnused(flags, "windFromDeg", given.windFromDeg(), windUsed, "deg");
        StandIns.flagUnused(
                flags,
                "temperatureK",
                given.temperatureK(),
                plane.density.unmeasured().contains("temperatureK"),
                "K");
        StandIns.flagUnused(
                flags,
                "pressureHpa",
                given.pressureHpa(),
                plane.density.unmeasured().contains("pressureHpa"),
                "hPa");
        StandIns.flagUnused(
                flags,
                "boundaryLayerM",
                given.boundaryLayerM(),
                Objects.equals(given.boundaryLayerM(), plane.boundaryLayerM),
                "m");
        StandIns.flagStandardAtmosphere(flags, plane.density.assumed(given));
    }
}

package org.firedamp.science.plane;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.Wind;

/**
 * What a plot of the flight on its plane needs. Places across the wind are to the left of the wind's line through the
 * sources, looking downwind.
 *
 * @param windSpeedMPerS at the plume's height, as is {@code windFromDeg}
 * @param measuredWindSpeedMPerS at the measured height nearest to the plume's
 * @param plumeTimeS that a pass spends in the plume
 * @param passScatter the relative scatter of one pass that the turbulence term uses
 * @param effectivePasses the number of equal passes that the rate is worth
 * @param layersKgPerHour the plain mass balance, in which each level fills the layer halfway to the next
 * @param samples the legs' points, thinned to 2000 at most
 */
public record PlaneDiagnostics(
        double distanceM,
        double offSquareDeg,
        String windOrigin,
        double windSpeedMPerS,
        double windFromDeg,
        double measuredWindSpeedMPerS,
        double windSpeedScatterMPerS,
        double windDirectionScatterDeg,
        double backgroundPpm,
        double noisePpm,
        double plumeTimeS,
        double passScatter,
        double effectivePasses,
        double layersKgPerHour,
        List<FlownLeg> legs,
        List<Level> levels,
        List<Sample> samples) {

    private static final int MOST_SAMPLES = 2000;

    /** A leg that was used, with its enhancement integrated across the wind. */
    public record FlownLeg(
            int id, Instant start, Instant end, double heightM, double rightM, double leftM, double integralPpmM) {}

    public record Level(double heightM, double windSpeedMPerS, double windFromDeg) {}

    public record Sample(Instant time, double leftM, double heightM, double enhancementPpm) {}

    static PlaneDiagnostics of(FlightPlane plane) {
        Wind wind = plane.wind.at(plane.plumeHeightM());
        WindProfile.Measured measured = plane.wind.measuredNear(plane.plumeHeightM());
        Points points = plane.points();
        return new PlaneDiagnostics(
                plane.distanceM(),
                plane.pattern.wall().offSquareDeg(plane.downwind),
                plane.wind.origin,
                wind.speedMPerS(),
                wind.fromDeg(),
                measured.speedMPerS(),
                measured.speedScatterMPerS(),
                measured.scatterDeg(),
                plane.backgrounds.get(0).meanPpm(),
                plane.noisePpm(),
                ErrorBudget.plumeTimeS(plane),
                ErrorBudget.passScatter(plane),
                plane.levels.scatter().effectivePasses(),
                plane.layersKgPerHour(),
                legs(plane),
                Arrays.stream(plane.levels.heightsM)
                        .mapToObj(heightM -> new Level(
                                heightM,
                                plane.wind.at(heightM).speedMPerS(),
                                plane.wind.at(heightM).fromDeg()))
                        .toList(),
                plotted(points)
                        .mapToObj(i -> new Sample(
                                TimeSpan.instant(points.timeS()[i]),
                                points.leftM()[i],
                                points.heightM()[i],
                                points.enhancementPpm()[i]))
                        .toList());
    }

    /** The points that become {@code samples}, for a method that gives a value at each. */
    public static IntStream plotted(Points points) {
        int[] onLegs = points.onLegs().toArray();
        int stride = (onLegs.length + MOST_SAMPLES - 1) / MOST_SAMPLES;
        return IntStream.iterate(0, i -> i < onLegs.length, i -> i + stride).map(i -> onLegs[i]);
    }

    private static List<FlownLeg> legs(FlightPlane plane) {
        List<FlownLeg> legs = new ArrayList<>();
        for (int i = 0; i < plane.crossings.size(); i++) {
            Leg leg = plane.pattern.legs().get(i);
            Crossing seen = plane.crossings.get(i);
            legs.add(new FlownLeg(
                    plane.pattern.found().indexOf(leg) + 1,
                    TimeSpan.instant(leg.startS()),
                    TimeSpan.instant(leg.endS()),
                    leg.heightM(),
                    seen.rightM(),
                    seen.leftM(),
                    seen.ppmM()));
        }
        return legs;
    }

    /** A rate as the paper would give it, with the measured wind at every height. */
    public double withMeasuredWind(double kgPerHour) {
        return kgPerHour * measuredWindSpeedMPerS / windSpeedMPerS;
    }

    /** What was found, in plain sentences with no rate in them. */
    public List<String> sentences() {
        return List.of(
                String.format(
                        Locale.ROOT,
                        "A plane of %d legs from %.0f to %.0f m up, %.0f m downwind and %.0f° off square.",
                        legs.size(),
                        levels.get(0).heightM(),
                        levels.get(levels.size() - 1).heightM(),
                        distanceM,
                        offSquareDeg),
                String.format(
                        Locale.ROOT,
                        "A wind of %.1f m/s from %.0f° at the plume's height (%s).",
                        windSpeedMPerS,
                        windFromDeg,
                        windOrigin),
                String.format(
                        Locale.ROOT, "A background of %.3f ppm, with noise of %.3f ppm.", backgroundPpm, noisePpm));
    }
}

package org.firedamp.science.curtain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.Samples;
import org.firedamp.science.track.TimeSpan;

/**
 * Weighs the methane that was logged in the turns, or at times with no position, against the targets' on the legs. A
 * clock that is far off puts the plumes there and leaves the legs clean.
 *
 * @param share the targets' part of the plumes on the legs
 */
record OffLegMethane(
        List<Curtain> curtains, double share, List<Site> targets, List<Site> neighbours, CurtainSettings settings) {
    private static final double TURN_S = 120;
    private static final double BACKGROUND_S = 240;
    private static final double LEAST_PPM = 0.02;
    private static final double CONE_PER_M = 0.35;

    /** A take-off or a calibration gives one or two. */
    private static final int FEWEST_PLUMES = 3;

    void require(Survey survey) {
        for (InSituTrack given : survey.given) {
            List<Transect> legs = curtains.stream()
                    .flatMap(curtain -> curtain.legs().stream())
                    .filter(leg -> leg.leg.samples().track().equals(given.id()))
                    .toList();
            if (!legs.isEmpty()) {
                require(given, legs, survey);
            }
        }
    }

    private void require(InSituTrack given, List<Transect> legs, Survey survey) {
        Samples placed = survey.tracks.stream()
                .filter(track -> track.track().equals(given.id()))
                .findFirst()
                .orElseThrow();
        TimeSeries gas =
                TimeSeries.averaged(given.timeS(), TimeSeries.order(given.timeS()), row -> given.ch4Ppm()[row], 0.5);
        double delayS = settings.delayS(placed.ground());
        double[] timeS = Arrays.stream(gas.timeS()).map(time -> time - delayS).toArray();
        double[] eastM = new TimeSeries(placed.timeS(), placed.eastM()).at(timeS, TURN_S);
        double[] northM = new TimeSeries(placed.timeS(), placed.northM()).at(timeS, TURN_S);
        double[] excessPpm = excessPpm(gas);
        double onLegs = 0;
        double offLegs = 0;
        int plumes = 0;
        double lastS = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < timeS.length; i++) {
            double atS = timeS[i];
            if (excessPpm[i] == 0 || !inWindow(atS)) {
                continue;
            }
            if (legs.stream().anyMatch(leg -> within(leg.leg, atS, 0))) {
                onLegs += excessPpm[i];
            } else if (Double.isNaN(eastM[i])
                    || (legs.stream().anyMatch(leg -> within(leg.leg, atS, TURN_S))
                            && !explained(eastM[i], northM[i]))) {
                offLegs += excessPpm[i];
                plumes += atS - lastS > 20 ? 1 : 0;
                lastS = atS;
            }
        }
        if (plumes >= FEWEST_PLUMES && offLegs > 5 * share * onLegs && offLegs > 0.3 * onLegs) {
            throw new MethodFailure("Track " + given.id() + " logged " + plumes
                    + " plumes in its turns or at times with no position, and next to none where the source's plume should"
                    + " cross the legs. " + PlumePlaces.TIMING
                    + " Then check the wind direction and the source's position. If the methane is another source's,"
                    + " register that source, or leave those times out with start and end.");
        }
    }

    private boolean inWindow(double atS) {
        return (settings.start() == null || atS >= TimeSpan.seconds(settings.start()))
                && (settings.end() == null || atS <= TimeSpan.seconds(settings.end()));
    }

    private static boolean within(Leg leg, double atS, double marginS) {
        return atS >= leg.startS() - marginS && atS <= leg.endS() + marginS;
    }

    /** Upwind of the targets, or downwind of a registered neighbour, or of a target whose plume the legs saw as well. */
    private boolean explained(double eastM, double northM) {
        Frame frame = curtains.get(0).frame();
        return targets.stream().allMatch(target -> frame.downwindM(eastM, northM) < frame.downwindM(target))
                || Stream.concat(neighbours.stream(), share > 0.5 ? targets.stream() : Stream.empty())
                        .anyMatch(site -> Math.abs(frame.leftM(eastM, northM) - frame.leftM(site))
                                < CONE_PER_M * (frame.downwindM(eastM, northM) - frame.downwindM(site)));
    }

    /** Over the median of a few minutes; zero where that is no more than the background varies. */
    private static double[] excessPpm(TimeSeries gas) {
        double[] ppm = gas.values();
        double[] excess = new double[ppm.length];
        int first = 0;
        while (first < ppm.length) {
            int end = first;
            while (end < ppm.length && gas.timeS()[end] < gas.timeS()[first] + BACKGROUND_S) {
                end++;
            }
            double median = StatUtils.percentile(ppm, first, end - first, 50);
            double least = Math.max(LEAST_PPM, 6 * (median - StatUtils.percentile(ppm, first, end - first, 16)));
            IntStream.range(first, end).filter(i -> ppm[i] - median > least).forEach(i -> excess[i] = ppm[i] - median);
            first = end;
        }
        return excess;
    }
}

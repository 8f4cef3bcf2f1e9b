package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.track.Samples;

/**
 * Finds the straight, level stretches of an airborne track, whatever the wind. A stretch is grown from every few
 * seconds of the track, and the longest are taken first, so that a turn or a bump cannot split a leg.
 */
final class LegFinder {
    private static final double STRAIGHT_COSINE = Math.cos(Math.toRadians(25));
    private static final double HEADING_OVER_S = 2;
    private static final double SLOWEST_M_PER_S = 0.5;
    private static final double LONGEST_BUMP_S = 4;
    private static final double LONGEST_GAP_S = 60;
    private static final double SHORTEST_LEG_S = 15;
    private static final double FASTEST_CLIMB_M_PER_S = 0.5;

    private static final double FASTEST_TURN_DEG_PER_S = 0.6;

    private record Stretch(int seed, int first, int last) {}

    private final Samples track;
    private final double[] headingEast;
    private final double[] headingNorth;
    private final boolean[] taken;

    private LegFinder(Samples track, double stepS) {
        this.track = track;
        int n = track.size();
        headingEast = new double[n];
        headingNorth = new double[n];
        taken = new boolean[n];
        int reach = (int) Math.ceil(HEADING_OVER_S / stepS);
        for (int i = 0; i < n; i++) {
            int before = Math.max(0, i - reach);
            int after = Math.min(n - 1, i + reach);
            double lengthM = track.distanceM(before, after);
            if (lengthM > SLOWEST_M_PER_S * (track.timeS()[after] - track.timeS()[before])) {
                headingEast[i] = (track.eastM()[after] - track.eastM()[before]) / lengthM;
                headingNorth[i] = (track.northM()[after] - track.northM()[before]) / lengthM;
            }
        }
    }

    static List<Samples> find(Samples track, Runnable heartbeat) {
        if (track.size() < Leg.FEWEST_SAMPLES) {
            return List.of();
        }
        double stepS = track.stepS();
        LegFinder finder = new LegFinder(track, stepS);
        List<Stretch> candidates = new ArrayList<>();
        for (int seed = 0; seed < track.size(); seed += (int) Math.ceil(SHORTEST_LEG_S / 3 / stepS)) {
            candidates.add(
                    finder.grow(seed, finder.headingEast[seed], finder.headingNorth[seed], track.heightM()[seed]));
        }
        candidates.sort(Comparator.comparingInt(stretch -> stretch.first() - stretch.last()));
        List<Samples> legs = new ArrayList<>();
        for (Stretch candidate : candidates) {
            if (finder.taken[candidate.seed()] || !finder.longEnough(candidate)) {
                continue;
            }
            heartbeat.run();
            Stretch leg = finder.centred(candidate);
            if (finder.longEnough(leg)) {
                Arrays.fill(finder.taken, leg.first(), leg.last() + 1, true);
                if (!finder.climbs(leg) && !finder.turns(leg)) {
                    legs.add(track.slice(leg.first(), leg.last()));
                }
            }
        }
        return legs;
    }

    /** Regrown around its own mean heading and height, which its seed need not have had. */
    private Stretch centred(Stretch stretch) {
        int first = stretch.first();
        int last = stretch.last();
        double lengthM = track.distanceM(first, last);
        int middle = (first + last) / 2;
        return grow(
                taken[middle] ? stretch.seed() : middle,
                (track.eastM()[last] - track.eastM()[first]) / lengthM,
                (track.northM()[last] - track.northM()[first]) / lengthM,
                StatUtils.percentile(track.heightM(), first, last - first + 1, 50));
    }

    private Stretch grow(int seed, double east, double north, double levelM) {
        double toleranceM = toleranceM(levelM);
        IntPredicate holds = i -> headingEast[i] * east + headingNorth[i] * north > STRAIGHT_COSINE
                && Math.abs(track.heightM()[i] - levelM) <= toleranceM;
        return new Stretch(seed, reach(seed, -1, holds), reach(seed, 1, holds));
    }

    private int reach(int seed, int step, IntPredicate holds) {
        double[] timeS = track.timeS();
        int reached = seed;
        for (int i = seed + step; i >= 0 && i < timeS.length && !taken[i]; i += step) {
            if (Math.abs(timeS[i] - timeS[i - step]) > LONGEST_GAP_S) {
                break;
            }
            if (holds.test(i)) {
                reached = i;
            } else if (Math.abs(timeS[i] - timeS[reached]) > LONGEST_BUMP_S) {
                break;
            }
        }
        return reached;
    }

    /** Wide, because height above the ground follows the terrain on a leg flown at one altitude. */
    private static double toleranceM(double levelM) {
        return Math.max(Math.min(30, Math.max(2, 0.5 * levelM)), 0.2 * levelM);
    }

    private boolean longEnough(Stretch stretch) {
        return stretch.last() - stretch.first() + 1 >= Leg.FEWEST_SAMPLES
                && track.timeS()[stretch.last()] - track.timeS()[stretch.first()] >= SHORTEST_LEG_S;
    }

    /** A short piece of a wide turn also keeps its heading within the tolerance. */
    private boolean turns(Stretch stretch) {
        int quarter = (stretch.last() - stretch.first()) / 4;
        int early = stretch.first() + quarter;
        int late = stretch.last() - quarter;
        double turnedDeg = Math.toDegrees(Math.abs(Math.atan2(
                headingEast[early] * headingNorth[late] - headingNorth[early] * headingEast[late],
                headingEast[early] * headingEast[late] + headingNorth[early] * headingNorth[late])));
        return turnedDeg > Math.max(10, FASTEST_TURN_DEG_PER_S * (track.timeS()[late] - track.timeS()[early]));
    }

    private boolean climbs(Stretch stretch) {
        int quarter = (stretch.last() - stretch.first() + 1) / 4;
        int lastQuarter = stretch.last() - quarter + 1;
        double earlyM = StatUtils.percentile(track.heightM(), stretch.first(), quarter, 50);
        double lateM = StatUtils.percentile(track.heightM(), lastQuarter, quarter, 50);
        double betweenS = track.timeS()[lastQuarter] - track.timeS()[stretch.first()];
        return Math.abs(lateM - earlyM) > Math.max(toleranceM((earlyM + lateM) / 2), FASTEST_CLIMB_M_PER_S * betweenS);
    }
}

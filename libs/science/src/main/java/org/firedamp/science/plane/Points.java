package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.track.Samples;

/**
 * The flight as seen from the source, looking downwind, in order of time on each track. Fast samples are averaged so
 * that a leg has up to 128 points, and fewer on a flight of very many legs. The arrays are not copied and must not be changed.
 *
 * @param leftM across the wind, from the wind's line through the sources
 * @param leg the place of the point's leg among the legs used, or -1 in a turn, which only a model of the smoothing
 *     needs
 * @param firstSmoothed the first of the points whose air the moving average mixed into this one
 * @param lastSmoothed the last of them
 */
public record Points(
        double[] timeS,
        double[] leftM,
        double[] heightM,
        double[] enhancementPpm,
        int[] leg,
        int[] firstSmoothed,
        int[] lastSmoothed) {

    private static final int MOST_PER_LEG = 128;
    private static final int FEWEST_PER_LEG = 32;
    private static final int ENOUGH = 10_000;

    private record Point(double timeS, double leftM, double heightM, double ppm, int leg, int track) {}

    /** One track, with the methane above its background. */
    record Enhanced(Samples track, double[] ppm) {}

    static Points of(List<Enhanced> tracks, List<Leg> legs, Axis left, double axisM, double movingAverageS) {
        List<Point> points = new ArrayList<>();
        for (int t = 0; t < tracks.size(); t++) {
            Samples track = tracks.get(t).track();
            int[] legOfRow = new int[track.size()];
            Arrays.fill(legOfRow, -1);
            boolean[] needed = new boolean[track.size()];
            double longest = 1;
            for (int i = 0; i < legs.size(); i++) {
                Leg leg = legs.get(i);
                if (leg.track().equals(track)) {
                    Arrays.fill(legOfRow, leg.first(), leg.last() + 1, i);
                    markAround(leg, movingAverageS / 2, needed);
                    longest = Math.max(longest, leg.last() - leg.first() + 1);
                }
            }
            int perLeg = Math.max(FEWEST_PER_LEG, Math.min(MOST_PER_LEG, ENOUGH / legs.size()));
            int block = (int) Math.ceil(longest / perLeg);
            double[] leftM = IntStream.range(0, track.size())
                    .mapToDouble(row -> left.of(track, row) - axisM)
                    .toArray();
            int count;
            for (int row = 0; row < track.size(); row += count) {
                count = 1;
                while (count < block
                        && row + count < track.size()
                        && needed[row + count] == needed[row]
                        && legOfRow[row + count] == legOfRow[row]) {
                    count++;
                }
                if (needed[row]) {
                    points.add(new Point(
                            StatUtils.mean(track.timeS(), row, count),
                            StatUtils.mean(leftM, row, count),
                            Math.max(0, StatUtils.mean(track.heightM(), row, count)),
                            StatUtils.mean(tracks.get(t).ppm(), row, count),
                            legOfRow[row],
                            t));
                }
            }
        }
        return new Points(
                column(points, Point::timeS),
                column(points, Point::leftM),
                column(points, Point::heightM),
                column(points, Point::ppm),
                points.stream().mapToInt(Point::leg).toArray(),
                reach(points, -1, movingAverageS / 2),
                reach(points, 1, movingAverageS / 2));
    }

    private static void markAround(Leg leg, double marginS, boolean[] needed) {
        double[] timeS = leg.track().timeS();
        int first = leg.first();
        int last = leg.last();
        while (first > 0 && leg.startS() - timeS[first - 1] <= marginS) {
            first--;
        }
        while (last < timeS.length - 1 && timeS[last + 1] - leg.endS() <= marginS) {
            last++;
        }
        Arrays.fill(needed, first, last + 1, true);
    }

    private static int[] reach(List<Point> points, int direction, double halfS) {
        int[] reach = new int[points.size()];
        for (int i = 0; i < reach.length; i++) {
            Point from = points.get(i);
            int next = i + direction;
            while (next >= 0
                    && next < reach.length
                    && points.get(next).track() == from.track()
                    && Math.abs(points.get(next).timeS() - from.timeS()) <= halfS) {
                next += direction;
            }
            reach[i] = next - direction;
        }
        return reach;
    }

    private static double[] column(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    public int size() {
        return timeS.length;
    }

    /** The points that lie on legs. */
    public IntStream onLegs() {
        return IntStream.range(0, size()).filter(i -> leg[i] >= 0);
    }

    /** With no methane outside these bounds across the wind. */
    Points between(double rightM, double leftMostM) {
        double[] kept = new double[size()];
        Arrays.setAll(kept, i -> leftM[i] < rightM || leftM[i] > leftMostM ? 0 : enhancementPpm[i]);
        return new Points(timeS, leftM, heightM, kept, leg, firstSmoothed, lastSmoothed);
    }
}

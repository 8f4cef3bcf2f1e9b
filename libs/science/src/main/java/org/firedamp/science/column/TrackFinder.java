package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.TimeSpan;

/** Cuts a flight into straight tracks. Turns drop out, since a banked instrument does not look straight down. */
final class TrackFinder {
    static final int FEWEST_SAMPLES = 20;

    private static final double SHORTEST_M = 1000;
    private static final double BEND_DEG = 30;
    private static final double STRAIGHT_DEG = 12;

    /** Long enough that a footprint which sways with the aircraft's roll keeps its heading. */
    private static final double HEADING_REACH_S = 5;

    /** Long enough for a lake or a cloud. */
    private static final double LONGEST_GAP_S = 180;

    private TrackFinder() {}

    static List<Track> find(ColumnTrack columns, LocalPlane plane, ColumnSettings settings) {
        Track flight = onPlane(columns, plane, settings);
        if (settings.tracks().isEmpty()) {
            return straightParts(flight);
        }
        return settings.tracks().stream()
                .map(span -> flight.slice(
                        samplesBefore(flight, TimeSpan.seconds(span.start())),
                        samplesBefore(flight, Math.nextUp(TimeSpan.seconds(span.end())))))
                .filter(track -> track.size() > 1)
                .toList();
    }

    private static int samplesBefore(Track flight, double timeS) {
        int found = Arrays.binarySearch(flight.timeS(), timeS);
        return found >= 0 ? found : -found - 1;
    }

    private static Track onPlane(ColumnTrack columns, LocalPlane plane, ColumnSettings settings) {
        double[] timeS = columns.timeS();
        double fromS = settings.start() == null ? Double.NEGATIVE_INFINITY : TimeSpan.seconds(settings.start());
        double toS = settings.end() == null ? Double.POSITIVE_INFINITY : TimeSpan.seconds(settings.end());
        int[] order = TimeSeries.order(timeS);
        double[] molecCm2 = undelayed(columns, order, settings.inletDelayS());
        int[] usable = Arrays.stream(order)
                .filter(row -> timeS[row] >= fromS && timeS[row] <= toS)
                .filter(row -> Double.isFinite(columns.lat()[row] + columns.lon()[row] + molecCm2[row]))
                .toArray();
        LocalPlane.Point[] points = new LocalPlane.Point[timeS.length];
        for (int row : usable) {
            points[row] = plane.project(new Position(columns.lat()[row], Math.IEEEremainder(columns.lon()[row], 360)));
        }
        // Blocks as long as any smoothing have nearly independent noise.
        double blockS = Math.max(0.5, settings.movingAverageS());
        List<TimeSeries> blocks = List.<IntToDoubleFunction>of(
                        row -> points[row].eastM(), row -> points[row].northM(), row -> molecCm2[row])
                .stream()
                .map(value -> TimeSeries.averaged(timeS, usable, value, blockS))
                .toList();
        return new Track(
                columns.id(),
                blocks.get(0).timeS(),
                blocks.get(0).values(),
                blocks.get(1).values(),
                blocks.get(2).values());
    }

    private static double[] undelayed(ColumnTrack columns, int[] order, double delayS) {
        if (delayS == 0) {
            return columns.anomalyMolecCm2();
        }
        double[] later = TimeSeries.averaged(columns.timeS(), order, row -> columns.anomalyMolecCm2()[row], 1e-3)
                .at(
                        Arrays.stream(order)
                                .mapToDouble(row -> columns.timeS()[row] + delayS)
                                .toArray(),
                        10);
        double[] byRow = new double[columns.timeS().length];
        IntStream.range(0, order.length).forEach(i -> byRow[order[i]] = later[i]);
        return byRow;
    }

    private static List<Track> straightParts(Track flight) {
        double[] headingDeg = headings(flight);
        List<Track> tracks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= flight.size(); next++) {
            if (next < flight.size() && continues(flight, headingDeg, first, next)) {
                continue;
            }
            double courseDeg = flight.headingDeg(first, next - 1);
            int end = next;
            while (first < end && angleDeg(headingDeg[first], courseDeg) > STRAIGHT_DEG) {
                first++;
            }
            while (first < end && angleDeg(headingDeg[end - 1], courseDeg) > STRAIGHT_DEG) {
                end--;
            }
            Track track = flight.slice(first, end);
            if (track.size() >= FEWEST_SAMPLES && track.lengthM() >= SHORTEST_M) {
                tracks.add(track);
            }
            first = next;
        }
        return tracks;
    }

    private static boolean continues(Track flight, double[] headingDeg, int first, int next) {
        double[] timeS = flight.timeS();
        double courseDeg =
                timeS[next] - timeS[first] < 2 * HEADING_REACH_S ? headingDeg[first] : flight.headingDeg(first, next);
        boolean gap = timeS[next] - timeS[next - 1] > 4 * HEADING_REACH_S;
        return timeS[next] - timeS[next - 1] <= LONGEST_GAP_S
                && angleDeg(headingDeg[next], courseDeg) <= BEND_DEG
                && (!gap || angleDeg(flight.headingDeg(next - 1, next), courseDeg) <= BEND_DEG);
    }

    private static double[] headings(Track flight) {
        double[] timeS = flight.timeS();
        double[] headingDeg = new double[timeS.length];
        for (int i = 0; i < timeS.length; i++) {
            int before = reach(timeS, i, -1);
            int after = reach(timeS, i, 1);
            headingDeg[i] = before < after
                    ? flight.headingDeg(before, after)
                    : flight.headingDeg(Math.max(0, i - 1), Math.min(timeS.length - 1, i + 1));
        }
        return headingDeg;
    }

    private static int reach(double[] timeS, int from, int step) {
        int at = from;
        while (at + step >= 0
                && at + step < timeS.length
                && Math.abs(timeS[at] - timeS[from]) < HEADING_REACH_S
                && Math.abs(timeS[at + step] - timeS[at]) <= 4 * HEADING_REACH_S) {
            at += step;
        }
        return at;
    }

    private static double angleDeg(double oneDeg, double otherDeg) {
        return Math.abs(Math.IEEEremainder(oneDeg - otherDeg, 360));
    }
}

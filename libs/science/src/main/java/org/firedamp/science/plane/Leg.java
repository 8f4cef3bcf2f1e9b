package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.Samples;

/** One run along the wall in one direction, from one row of a track to another, both included. It may climb gently. */
record Leg(Samples track, int first, int last) {
    static final int FEWEST_SAMPLES = 6;
    private static final double AIRBORNE_M = 0.5;
    private static final double LONGEST_GAP_S = 15;
    private static final double SHORTEST_M = 8;

    /** Cuts a track where it leaves the wall, has a gap or turns round, and trims the climbs and pauses at the cuts. */
    static List<Leg> along(Wall wall, Samples track, double movingAverageS) {
        Axis along = wall.normal().left();
        List<Leg> legs = new ArrayList<>();
        for (Leg visit : visits(wall, track)) {
            double[] placeM =
                    visit.rows().mapToDouble(row -> along.of(track, row)).toArray();
            // The smoothing carries the air of the way to the wall into the first samples on it.
            double fromS = visit.first == 0 ? visit.startS() : visit.startS() + movingAverageS / 2;
            double toS = visit.last == track.size() - 1 ? visit.endS() : visit.endS() - movingAverageS / 2;
            int[] turns = TimeSeries.turningPoints(placeM, SHORTEST_M / 2);
            for (int i = 1; i < turns.length; i++) {
                int first = visit.first + turns[i - 1];
                int last = visit.first + turns[i];
                if (last - first + 1 < FEWEST_SAMPLES) {
                    continue;
                }
                double strideM = new Leg(track, first, last).strideM(along);
                while (first < last && (track.timeS()[first] < fromS || !advances(track, along, first, 1, strideM))) {
                    first++;
                }
                while (first < last && (track.timeS()[last] > toS || !advances(track, along, last, -1, strideM))) {
                    last--;
                }
                Leg leg = new Leg(track, first, last);
                if (last - first + 1 >= FEWEST_SAMPLES && leg.lengthM(along) >= SHORTEST_M) {
                    legs.add(leg);
                }
            }
        }
        return legs;
    }

    private static List<Leg> visits(Wall wall, Samples track) {
        List<Leg> visits = new ArrayList<>();
        int first = -1;
        for (int row = 0; row <= track.size(); row++) {
            boolean inside = row < track.size() && wall.holds(track, row) && track.heightM()[row] >= AIRBORNE_M;
            if (first >= 0 && (!inside || track.timeS()[row] - track.timeS()[row - 1] > LONGEST_GAP_S)) {
                visits.add(new Leg(track, first, row - 1));
                first = -1;
            }
            if (inside && first < 0) {
                first = row;
            }
        }
        return visits;
    }

    /** Whether the three samples from this one move mostly along the wall, at a fair part of the leg's pace. */
    private static boolean advances(Samples track, Axis along, int row, int direction, double strideM) {
        int other = Math.max(0, Math.min(track.size() - 1, row + 3 * direction));
        double alongM = Math.abs(along.of(track, other) - along.of(track, row));
        double asideM = Math.abs(along.left().of(track, other) - along.left().of(track, row));
        return alongM > 1.5 * strideM
                && alongM > 1.5 * asideM
                && alongM > 3 * Math.abs(track.heightM()[other] - track.heightM()[row]);
    }

    private double strideM(Axis along) {
        return lengthM(along) / (last - first);
    }

    IntStream rows() {
        return IntStream.rangeClosed(first, last);
    }

    double lengthM(Axis along) {
        return Math.abs(along.of(track, last) - along.of(track, first));
    }

    double startS() {
        return track.timeS()[first];
    }

    double endS() {
        return track.timeS()[last];
    }

    /** The mean of a column of the track over this leg, or NaN. */
    double mean(double[] column) {
        return Samples.mean(Arrays.copyOfRange(column, first, last + 1));
    }

    double heightM() {
        return mean(track.heightM());
    }
}

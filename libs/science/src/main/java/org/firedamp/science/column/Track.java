package org.firedamp.science.column;

import java.util.Arrays;

/** Samples on the plane at rising times: a whole flight, or one straight track of it. */
record Track(String dataset, double[] timeS, double[] eastM, double[] northM, double[] molecCm2) {
    int size() {
        return timeS.length;
    }

    double startS() {
        return timeS[0];
    }

    double endS() {
        return timeS[size() - 1];
    }

    double lengthM() {
        return Math.hypot(eastM[size() - 1] - eastM[0], northM[size() - 1] - northM[0]);
    }

    double headingDeg(int from, int to) {
        return Math.toDegrees(Math.atan2(eastM[to] - eastM[from], northM[to] - northM[from]));
    }

    double distanceM(int sample, double toEastM, double toNorthM) {
        return Math.hypot(eastM[sample] - toEastM, northM[sample] - toNorthM);
    }

    int nearest(double toEastM, double toNorthM) {
        int nearest = 0;
        for (int i = 1; i < size(); i++) {
            if (distanceM(i, toEastM, toNorthM) < distanceM(nearest, toEastM, toNorthM)) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** The samples from {@code first} up to, and without, {@code end}. */
    Track slice(int first, int end) {
        return new Track(
                dataset,
                Arrays.copyOfRange(timeS, first, end),
                Arrays.copyOfRange(eastM, first, end),
                Arrays.copyOfRange(northM, first, end),
                Arrays.copyOfRange(molecCm2, first, end));
    }
}

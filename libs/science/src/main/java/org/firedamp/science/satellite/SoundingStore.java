package org.firedamp.science.satellite;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.TimeSpan;

/** The soundings inside the region and the job's times, by the hour, at 20 bytes each. The rest are only counted. */
final class SoundingStore {
    static final int MOST_SOUNDINGS = 10_000_000;

    /** Positions are kept to a ten-thousandth of a degree, so that a table and its NetCDF original agree. */
    static final double STEPS_PER_DEG = 10_000;

    private static final int STEP_BITS = 24;
    private static final int STEP_MASK = (1 << STEP_BITS) - 1;

    /** The soundings of one hour. A key holds the second, and the steps north and east of the region's corner. */
    static final class Hour {
        final long sinceEpoch;
        int size;
        double firstS = Double.MAX_VALUE;
        double lastS = -Double.MAX_VALUE;
        long[] keys = {};
        float[] xch4Ppb = {};
        float[] pressureHpa = {};
        float[] altitudeM = {};

        private Hour(long sinceEpoch) {
            this.sinceEpoch = sinceEpoch;
        }

        private void reserve(int more) {
            if (size + more > keys.length) {
                int capacity = Math.max(size + more, keys.length * 5 / 4);
                keys = Arrays.copyOf(keys, capacity);
                xch4Ppb = Arrays.copyOf(xch4Ppb, capacity);
                pressureHpa = Arrays.copyOf(pressureHpa, capacity);
                altitudeM = Arrays.copyOf(altitudeM, capacity);
            }
        }
    }

    private final Region region;
    private final double fromS;
    private final double toS;
    private final int most;
    private final NavigableMap<Long, Hour> hours = new TreeMap<>();
    private long[] runKeys = {};
    private int[] runRows = {};
    private long read;
    private int kept;

    SoundingStore(Region region, AnomalySettings settings, int most) {
        this.region = region;
        this.most = most;
        Instant start = settings.start();
        Instant end = settings.end();
        fromS = start == null ? -Double.MAX_VALUE : TimeSpan.seconds(start);
        toS = end == null ? Double.MAX_VALUE : TimeSpan.seconds(end);
    }

    static int northSteps(long key) {
        return (int) (key >> STEP_BITS) & STEP_MASK;
    }

    static int eastSteps(long key) {
        return (int) key & STEP_MASK;
    }

    void add(Soundings soundings) {
        int rows = soundings.timeS().length;
        read += rows;
        if (runKeys.length < Math.min(rows, 4096)) {
            runKeys = new long[Math.min(rows, 4096)];
            runRows = new int[runKeys.length];
        }
        int row = 0;
        while (row < rows) {
            double timeS = soundings.timeS()[row];
            row = timeS >= fromS && timeS <= toS ? addRun(soundings, row) : row + 1;
        }
    }

    /** Takes the rows from this one on that share its hour, and gives the first row that it did not look at. */
    private int addRun(Soundings soundings, int first) {
        double[] timeS = soundings.timeS();
        double[] lat = soundings.lat();
        double[] lon = soundings.lon();
        double[] xch4Ppb = soundings.xch4Ppb();
        long hour = Math.floorDiv((long) Math.floor(timeS[first]), 3600);
        double hourS = hour * 3600.0;
        double earliestS = Math.max(hourS, fromS);
        double latestS = Math.min(Math.nextDown(hourS + 3600), toS);
        double south = region.south();
        double west = region.west();
        double height = Math.floor(region.rows() * region.cellDeg() * STEPS_PER_DEG + 1e-6);
        double width = Math.floor(region.columns() * region.cellDeg() * STEPS_PER_DEG + 1e-6);
        int last = Math.min(timeS.length, first + runKeys.length);
        int count = 0;
        int row = first;
        for (; row < last && timeS[row] >= earliestS && timeS[row] <= latestS; row++) {
            double north = (lat[row] - south) * STEPS_PER_DEG + 0.5;
            double east = (region.unwrap(lon[row]) - west) * STEPS_PER_DEG + 0.5;
            if (north >= 0 && north < height && east >= 0 && east < width && Double.isFinite(xch4Ppb[row])) {
                runKeys[count] =
                        (long) (timeS[row] - hourS) << (2 * STEP_BITS) | (long) north << STEP_BITS | (long) east;
                runRows[count++] = row;
            }
        }
        if (count > 0) {
            keep(hours.computeIfAbsent(hour, Hour::new), soundings, count);
        }
        return Math.max(row, first + 1);
    }

    private void keep(Hour hour, Soundings soundings, int count) {
        kept += count;
        if (kept > most) {
            throw new MethodFailure("The datasets hold over " + most
                    + " soundings around the sources. Narrow the job with start and end, or lower marginM.");
        }
        hour.reserve(count);
        System.arraycopy(runKeys, 0, hour.keys, hour.size, count);
        gather(soundings.xch4Ppb(), hour.xch4Ppb, hour.size, count);
        gather(soundings.pressureHpa(), hour.pressureHpa, hour.size, count);
        gather(soundings.altitudeM(), hour.altitudeM, hour.size, count);
        hour.size += count;
        for (int i = 0; i < count; i++) {
            double timeS = soundings.timeS()[runRows[i]];
            if (timeS < hour.firstS) {
                hour.firstS = timeS;
            }
            if (timeS > hour.lastS) {
                hour.lastS = timeS;
            }
        }
    }

    private void gather(double[] from, float[] to, int at, int count) {
        for (int i = 0; i < count; i++) {
            to[at + i] = (float) from[runRows[i]];
        }
    }

    /** In the order of time. */
    Collection<Hour> hours() {
        return hours.values();
    }

    long read() {
        return read;
    }

    int kept() {
        return kept;
    }
}

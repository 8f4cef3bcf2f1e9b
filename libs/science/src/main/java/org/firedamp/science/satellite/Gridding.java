package org.firedamp.science.satellite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;

/** Averages the daytime soundings by day and cell. */
final class Gridding {

    /** What one cell has gathered, over all days and on the day at hand. */
    private static final class Sums {
        int count;
        long northSteps;
        long eastSteps;
        int pressures;
        double pressureHpa;
        int altitudes;
        double altitudeM;
        int countToday;
        double ppbToday;
    }

    private final Region region;
    private final Sums[] sums;
    private final List<DailyMeans.Day> days = new ArrayList<>();
    private final int[] cell;
    private final double[] count;
    private final double[] xch4Ppb;
    private int size;

    private Gridding(Region region, int mostEntries) {
        this.region = region;
        sums = new Sums[region.cells()];
        Arrays.setAll(sums, i -> new Sums());
        cell = new int[mostEntries];
        count = new double[mostEntries];
        xch4Ppb = new double[mostEntries];
    }

    static DailyMeans of(SoundingStore store, Daytime daytime, Region region, LocalPlane plane, Progress progress) {
        Map<Long, List<SoundingStore.Hour>> byDay = store.hours().stream()
                .filter(hour -> daytime.hourOf(hour.sinceEpoch) < daytime.hours())
                .collect(Collectors.groupingBy(
                        hour -> daytime.dayOf(hour.sinceEpoch), TreeMap::new, Collectors.toList()));
        Gridding gridding = new Gridding(region, (int) Math.min(store.kept(), (long) byDay.size() * region.cells()));
        byDay.forEach((day, hours) -> {
            progress.report((double) gridding.days.size() / byDay.size(), "averaging the soundings in cells");
            gridding.addDay(day, hours);
        });
        return gridding.means(plane);
    }

    private void addDay(long day, List<SoundingStore.Hour> hours) {
        double firstS = Double.MAX_VALUE;
        double lastS = -Double.MAX_VALUE;
        for (SoundingStore.Hour hour : hours) {
            firstS = Math.min(firstS, hour.firstS);
            lastS = Math.max(lastS, hour.lastS);
            addHour(hour);
        }
        int from = size;
        for (int c = 0; c < sums.length; c++) {
            Sums sum = sums[c];
            if (sum.countToday > 0) {
                cell[size] = c;
                count[size] = sum.countToday;
                xch4Ppb[size++] = sum.ppbToday / sum.countToday;
                sum.count += sum.countToday;
                sum.countToday = 0;
                sum.ppbToday = 0;
            }
        }
        days.add(new DailyMeans.Day(day, from, size, firstS, lastS));
    }

    private void addHour(SoundingStore.Hour hour) {
        double cellsPerStep = 1 / (region.cellDeg() * SoundingStore.STEPS_PER_DEG);
        int columns = region.columns();
        for (int i = 0; i < hour.size; i++) {
            int north = SoundingStore.northSteps(hour.keys[i]);
            int east = SoundingStore.eastSteps(hour.keys[i]);
            // The half step keeps a point on an edge in the cell that starts there.
            int row = (int) ((north + 0.5) * cellsPerStep);
            int column = (int) ((east + 0.5) * cellsPerStep);
            Sums sum = sums[row * columns + column];
            sum.countToday++;
            sum.ppbToday += hour.xch4Ppb[i];
            sum.northSteps += north;
            sum.eastSteps += east;
            if (hour.pressureHpa[i] > 0) {
                sum.pressures++;
                sum.pressureHpa += hour.pressureHpa[i];
            }
            if (!Float.isNaN(hour.altitudeM[i])) {
                sum.altitudes++;
                sum.altitudeM += hour.altitudeM[i];
            }
        }
    }

    private DailyMeans means(LocalPlane plane) {
        List<Cell> cells = new ArrayList<>();
        int[] index = new int[sums.length];
        for (int c = 0; c < sums.length; c++) {
            Sums sum = sums[c];
            if (sum.count > 0) {
                double steps = sum.count * SoundingStore.STEPS_PER_DEG;
                Position position = new Position(
                        Math.max(-90, Math.min(90, region.south() + sum.northSteps / steps)),
                        Math.IEEEremainder(region.west() + sum.eastSteps / steps, 360));
                index[c] = cells.size();
                cells.add(new Cell(
                        position,
                        plane.project(position),
                        sum.pressureHpa / sum.pressures,
                        sum.altitudeM / sum.altitudes));
            }
        }
        int[] indexed = new int[size];
        Arrays.setAll(indexed, i -> index[cell[i]]);
        return new DailyMeans(days, cells, indexed, Arrays.copyOf(count, size), Arrays.copyOf(xch4Ppb, size));
    }
}

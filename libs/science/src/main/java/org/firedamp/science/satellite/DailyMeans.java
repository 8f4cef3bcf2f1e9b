package org.firedamp.science.satellite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * The soundings averaged by day and cell. An entry is one cell on one day; a field is an array with a value for each
 * entry.
 *
 * @param cell each entry's index in {@code cells}
 * @param count each entry's number of soundings
 */
record DailyMeans(List<Day> days, List<Cell> cells, int[] cell, double[] count, double[] xch4Ppb) {

    /** A day's entries, from {@code from} up to and without {@code to}, and its first and last sounding's times. */
    record Day(long sinceEpoch, int from, int to, double firstS, double lastS) {}

    int soundings() {
        double sum = 0;
        for (double soundings : count) {
            sum += soundings;
        }
        return (int) sum;
    }

    /** Days and cells that are left with no entry are dropped too. */
    DailyMeans select(IntPredicate keepDay, Predicate<Cell> keepCell) {
        int unseen = -1;
        int dropped = -2;
        int[] index = cells.stream()
                .mapToInt(old -> keepCell.test(old) ? unseen : dropped)
                .toArray();
        List<Day> newDays = new ArrayList<>();
        List<Cell> newCells = new ArrayList<>();
        int[] newCell = new int[cell.length];
        double[] newCount = new double[cell.length];
        double[] newPpb = new double[cell.length];
        int size = 0;
        for (int d = 0; d < days.size(); d++) {
            if (!keepDay.test(d)) {
                continue;
            }
            Day day = days.get(d);
            int from = size;
            for (int i = day.from(); i < day.to(); i++) {
                if (index[cell[i]] == unseen) {
                    index[cell[i]] = newCells.size();
                    newCells.add(cells.get(cell[i]));
                }
                if (index[cell[i]] != dropped) {
                    newCell[size] = index[cell[i]];
                    newCount[size] = count[i];
                    newPpb[size++] = xch4Ppb[i];
                }
            }
            if (size > from) {
                newDays.add(new Day(day.sinceEpoch(), from, size, day.firstS(), day.lastS()));
            }
        }
        return new DailyMeans(
                newDays,
                newCells,
                Arrays.copyOf(newCell, size),
                Arrays.copyOf(newCount, size),
                Arrays.copyOf(newPpb, size));
    }
}

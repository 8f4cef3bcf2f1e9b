package org.firedamp.science.satellite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.wind.Wind;

/**
 * Two opposite sectors of wind, and each cell's mean under the first less that under the second (Tu et al. 2022, Eq. 4
 * and 5).
 */
final class Sectors {
    private final DailyMeans means;

    /** For each day 0 or 1, or -1 if its wind is in neither sector. */
    private final int[] side;

    private final double[][] soundings;

    /** For each cell, the inverse of its anomaly's variance in units of one sounding's; 0 if it is left out. */
    private final double[] weight;

    Sectors(DailyMeans means, List<Wind> dailyWinds, double axisDeg, double widthDeg, int minCellSoundings) {
        this.means = means;
        side = dailyWinds.stream()
                .mapToDouble(wind -> Math.abs(Math.IEEEremainder(wind.fromDeg() - axisDeg, 360)))
                .mapToInt(offDeg -> offDeg < widthDeg / 2 ? 0 : offDeg >= 180 - widthDeg / 2 ? 1 : -1)
                .toArray();
        soundings = new double[2][means.cells().size()];
        for (int d = 0; d < side.length; d++) {
            if (side[d] >= 0) {
                DailyMeans.Day day = means.days().get(d);
                double[] sum = soundings[side[d]];
                for (int i = day.from(); i < day.to(); i++) {
                    sum[means.cell()[i]] += means.count()[i];
                }
            }
        }
        weight = new double[means.cells().size()];
        Arrays.setAll(weight, c -> {
            double both = soundings[0][c] + soundings[1][c];
            return both < minCellSoundings ? 0 : soundings[0][c] * soundings[1][c] / both;
        });
    }

    /** The line along which the wind mostly blows, either way, to 5° and under 180°. */
    static double prevailingAxisDeg(List<Wind> dailyWinds) {
        Wind doubled = Wind.mean(dailyWinds.stream()
                .map(wind -> Wind.from(1, 2 * wind.fromDeg()))
                .toList());
        return 5 * Math.rint(doubled.fromDeg() / 2 / 5) % 180;
    }

    int days(int sector) {
        return (int) Arrays.stream(side).filter(each -> each == sector).count();
    }

    int soundings(int sector, int cell) {
        return (int) soundings[sector][cell];
    }

    int[] fittedCells() {
        return IntStream.range(0, weight.length).filter(c -> weight[c] > 0).toArray();
    }

    /** By cell; 0 in those left out. */
    double[] anomaly(double[] field) {
        int[] cell = means.cell();
        double[] count = means.count();
        double[][] sums = new double[2][weight.length];
        for (int d = 0; d < side.length; d++) {
            if (side[d] >= 0) {
                DailyMeans.Day day = means.days().get(d);
                double[] sum = sums[side[d]];
                for (int i = day.from(); i < day.to(); i++) {
                    sum[cell[i]] += count[i] * field[i];
                }
            }
        }
        double[] anomaly = new double[weight.length];
        Arrays.setAll(anomaly, c -> weight[c] == 0 ? 0 : sums[0][c] / soundings[0][c] - sums[1][c] / soundings[1][c]);
        return anomaly;
    }

    /** The weighted slope, through the origin, of one anomaly on another. */
    double slope(double[] observed, double[] modelled) {
        return product(observed, modelled) / product(modelled, modelled);
    }

    double product(double[] one, double[] other) {
        double sum = 0;
        for (int c = 0; c < weight.length; c++) {
            sum += weight[c] * one[c] * other[c];
        }
        return sum;
    }

    /** For each entry, how far one more ppb in one of its soundings moves the slope on this anomaly. */
    double[] gain(double[] modelled) {
        double norm = product(modelled, modelled);
        double[][] byCell = new double[2][weight.length];
        for (int c : fittedCells()) {
            byCell[0][c] = weight[c] * modelled[c] / norm / soundings[0][c];
            byCell[1][c] = -weight[c] * modelled[c] / norm / soundings[1][c];
        }
        double[] gain = new double[means.cell().length];
        for (int d = 0; d < side.length; d++) {
            DailyMeans.Day day = means.days().get(d);
            for (int i = day.from(); side[d] >= 0 && i < day.to(); i++) {
                gain[i] = byCell[side[d]][means.cell()[i]];
            }
        }
        return gain;
    }
}

package org.firedamp.science.satellite;

import java.util.Arrays;
import java.util.List;

/**
 * Fits one offset per day and one per cell to a field by least squares, and takes them off. The daily offsets hold the
 * constant, the trend and the season. The offsets also swallow part of the plumes, so the model passes through the same
 * filter before it is compared.
 */
final class Background {
    private static final int MOST_SWEEPS = 1000;
    private static final double TOLERANCE = 1e-5;

    private final DailyMeans means;
    private final double[] daySoundings;
    private final double[] cellSoundings;

    Background(DailyMeans means) {
        this.means = means;
        daySoundings = new double[means.days().size()];
        cellSoundings = new double[means.cells().size()];
        for (int d = 0; d < daySoundings.length; d++) {
            DailyMeans.Day day = means.days().get(d);
            for (int i = day.from(); i < day.to(); i++) {
                daySoundings[d] += means.count()[i];
                cellSoundings[means.cell()[i]] += means.count()[i];
            }
        }
    }

    /** Takes the days' means and then the cells' off the field, in place and by turns, until none is left. */
    double[] removeFrom(double[] field) {
        List<DailyMeans.Day> days = means.days();
        double[] cellMeans = new double[cellSoundings.length];
        double[] cellSums = new double[cellSoundings.length];
        double firstStep = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Arrays.fill(cellSums, 0);
            for (int d = 0; d < daySoundings.length; d++) {
                sweepDay(field, days.get(d), daySoundings[d], cellMeans, cellSums);
            }
            double step = 0;
            for (int c = 0; c < cellMeans.length; c++) {
                cellMeans[c] = cellSums[c] / cellSoundings[c];
                step = Math.max(step, Math.abs(cellMeans[c]));
            }
            firstStep = sweep == 0 ? step : firstStep;
            if (step <= TOLERANCE * firstStep) {
                break;
            }
        }
        return field;
    }

    private void sweepDay(double[] field, DailyMeans.Day day, double soundings, double[] cellMeans, double[] cellSums) {
        int[] cell = means.cell();
        double[] count = means.count();
        double sum = 0;
        for (int i = day.from(); i < day.to(); i++) {
            field[i] -= cellMeans[cell[i]];
            sum += count[i] * field[i];
        }
        double dayMean = sum / soundings;
        for (int i = day.from(); i < day.to(); i++) {
            field[i] -= dayMean;
            cellSums[cell[i]] += count[i] * field[i];
        }
    }
}

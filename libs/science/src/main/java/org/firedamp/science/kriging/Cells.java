package org.firedamp.science.kriging;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.Points;

/**
 * The data that are kriged: the legs' points averaged in cells of the plane, each at its points' mean place. Repeated
 * legs thus count equally, and however long the flight, the system to solve stays the same size.
 */
public record Cells(double[] leftM, double[] heightM, double[] ppm) {
    static final int MOST = 900;
    private static final int COLUMNS = 80;

    public static Cells of(FlightPlane plane) {
        FlightPlane.Outline outline = plane.outline();
        Points points = plane.points();
        double[] levelM = Arrays.stream(points.heightM())
                .map(heightM -> snapped(heightM, outline))
                .toArray();
        for (int columns = COLUMNS; ; columns = columns * 4 / 5) {
            double columnM = (outline.leftM() - outline.rightM()) / columns;
            Map<Long, double[]> sums = new TreeMap<>();
            points.onLegs().forEach(i -> {
                long row = Math.round(levelM[i] / outline.levelToleranceM());
                long column = (long) ((points.leftM()[i] - outline.rightM()) / columnM);
                double[] sum = sums.computeIfAbsent(row * 4 * COLUMNS + column, cell -> new double[4]);
                sum[0] += points.leftM()[i];
                sum[1] += points.heightM()[i];
                sum[2] += points.enhancementPpm()[i];
                sum[3]++;
            });
            if (sums.size() <= MOST || columns == 1) {
                return new Cells(means(sums.values(), 0), means(sums.values(), 1), means(sums.values(), 2));
            }
        }
    }

    /** A leg that wobbles about its level stays in one row. */
    private static double snapped(double heightM, FlightPlane.Outline outline) {
        double nearestM = outline.levelsM()[0];
        for (double levelM : outline.levelsM()) {
            if (Math.abs(levelM - heightM) < Math.abs(nearestM - heightM)) {
                nearestM = levelM;
            }
        }
        return Math.abs(nearestM - heightM) <= outline.levelToleranceM() ? nearestM : heightM;
    }

    private static double[] means(Collection<double[]> sums, int of) {
        return sums.stream().mapToDouble(sum -> sum[of] / sum[3]).toArray();
    }

    public int size() {
        return ppm.length;
    }
}

package org.firedamp.science.satellite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.wind.Wind;

/**
 * The simple plume model (Tu et al. 2022, Eq. 1 to 3): a source adds ε / (v d α) inside a cone of angle α. The sum over
 * the sources is tabled once for every cell and whole degree of wind, so a day costs the same for any number of them.
 */
final class Cones {
    private static final int DIRECTIONS = 360;

    /** The mean of 1 / d over a square around the source is that of this share of its side. */
    private static final double NEAREST_SHARE_OF_CELL = 0.284;

    /** Rates in the order of the basin's places, and the cone's full angle. */
    record Plumes(double[] kgPerHour, double coneDeg) {}

    /** A day's hours: the whole degree that the wind comes from, and 1 / v over the number of hours. */
    record Hours(int[] fromDeg, double[] weightSPerM) {
        static Hours of(List<Wind> winds, double slowestMPerS) {
            int[] fromDeg = new int[winds.size()];
            double[] weights = new double[winds.size()];
            for (int h = 0; h < fromDeg.length; h++) {
                fromDeg[h] = (int) Math.round(winds.get(h).fromDeg()) % DIRECTIONS;
                weights[h] = 1 / Math.max(slowestMPerS, winds.get(h).speedMPerS()) / fromDeg.length;
            }
            return new Hours(fromDeg, weights);
        }

        Hours turned(int clockwiseDeg) {
            return new Hours(
                    Arrays.stream(fromDeg)
                            .map(deg -> Math.floorMod(deg + clockwiseDeg, DIRECTIONS))
                            .toArray(),
                    weightSPerM);
        }
    }

    /** By the wind's direction and then the cell, in a wind of 1 m/s. */
    private final double[][] ppb;

    private Cones(int cells) {
        ppb = new double[DIRECTIONS][cells];
    }

    /** A table for each of the plumes. They are made together because they share the geometry. */
    static List<Cones> of(
            List<Plumes> plumes,
            List<LocalPlane.Point> places,
            List<Cell> cells,
            double[] ppbPerKgPerM2,
            double cellSideM,
            Progress progress) {
        List<Cones> tables =
                plumes.stream().map(each -> new Cones(cells.size())).toList();
        int[] emitting = IntStream.range(0, places.size())
                .filter(s -> plumes.stream().anyMatch(each -> each.kgPerHour()[s] != 0))
                .toArray();
        for (int c = 0; c < cells.size(); c++) {
            progress.report((double) c / cells.size(), "modelling the plumes");
            LocalPlane.Point cell = cells.get(c).place();
            for (int s : emitting) {
                LocalPlane.Point source = places.get(s);
                double fromDeg =
                        Math.toDegrees(Math.atan2(source.eastM() - cell.eastM(), source.northM() - cell.northM()));
                double distanceM = Math.max(NEAREST_SHARE_OF_CELL * cellSideM, Basin.distanceM(source, cell));
                double ppbRadians = ppbPerKgPerM2[c] / 3600 / distanceM;
                for (int t = 0; t < plumes.size(); t++) {
                    Plumes each = plumes.get(t);
                    tables.get(t)
                            .addEdges(
                                    c,
                                    fromDeg,
                                    each.coneDeg(),
                                    each.kgPerHour()[s] * ppbRadians / Math.toRadians(each.coneDeg()));
                }
            }
        }
        tables.forEach(Cones::fillBetweenEdges);
        return tables;
    }

    /** Notes a step up at the first direction whose cone holds the cell, and a step down after the last. */
    private void addEdges(int cell, double fromDeg, double coneDeg, double value) {
        int first = Math.floorMod((int) Math.ceil(fromDeg - coneDeg / 2), DIRECTIONS);
        int beyond = Math.floorMod((int) Math.ceil(fromDeg + coneDeg / 2), DIRECTIONS);
        ppb[first][cell] += value;
        ppb[beyond][cell] -= value;
        if (beyond < first) {
            ppb[0][cell] += value;
        }
    }

    private void fillBetweenEdges() {
        for (int direction = 1; direction < DIRECTIONS; direction++) {
            addScaled(ppb[direction], ppb[direction - 1], 1);
        }
    }

    /** The modelled enhancement of each entry in ppb, given each day's winds. */
    double[] field(DailyMeans means, List<Hours> winds) {
        int[] cell = means.cell();
        double[] field = new double[cell.length];
        double[] map = new double[ppb[0].length];
        for (int d = 0; d < winds.size(); d++) {
            Hours hours = winds.get(d);
            Arrays.fill(map, 0);
            for (int h = 0; h < hours.fromDeg().length; h++) {
                addScaled(map, ppb[hours.fromDeg()[h]], hours.weightSPerM()[h]);
            }
            DailyMeans.Day day = means.days().get(d);
            for (int i = day.from(); i < day.to(); i++) {
                field[i] = map[cell[i]];
            }
        }
        return field;
    }

    private static void addScaled(double[] sum, double[] part, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * part[i];
        }
    }
}

package org.firedamp.science.plane;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one leg saw of the plume.
 *
 * @param points the leg's, in order of time
 * @param widthsM the stretch across the wind that each point stands for
 * @param ppmM the enhancement integrated across the wind
 */
record Crossing(int[] points, double[] widthsM, double rightM, double leftM, double ppmM) {

    /** One for each leg, in the order of the legs. */
    static List<Crossing> all(Points points) {
        return points
                .onLegs()
                .boxed()
                .collect(Collectors.groupingBy(i -> points.leg()[i], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(leg -> of(points, leg.stream().mapToInt(Integer::intValue).toArray()))
                .toList();
    }

    private static Crossing of(Points all, int[] points) {
        double fromM = all.leftM()[points[0]];
        double toM = all.leftM()[points[points.length - 1]];
        double[] widthsM = new double[points.length];
        double ppmM = 0;
        for (int i = 0; i < points.length; i++) {
            // Signed, so that a drone pushed back by a gust does not count the same air twice.
            widthsM[i] = Math.signum(toM - fromM)
                    * (all.leftM()[points[Math.min(points.length - 1, i + 1)]]
                            - all.leftM()[points[Math.max(0, i - 1)]])
                    / 2;
            ppmM += widthsM[i] * all.enhancementPpm()[points[i]];
        }
        return new Crossing(points, widthsM, Math.min(fromM, toM), Math.max(fromM, toM), ppmM);
    }

    /** The mean of a column under a bell across the wind: for a leg that climbs, where it met the plume. */
    double meanNear(Points all, double[] column, double centreM, double spreadM) {
        double sum = 0;
        double weights = 0;
        for (int point : points) {
            double weight = 1e-9 + Math.exp(-0.5 * Math.pow((all.leftM()[point] - centreM) / spreadM, 2));
            sum += weight * column[point];
            weights += weight;
        }
        return sum / weights;
    }

    /** The length of a square pulse with the same integral and energy: for a Gaussian, 3.5 σ. */
    double plumeTimeS(Points all) {
        double[] ppm = Arrays.stream(points)
                .mapToDouble(point -> Math.max(0, all.enhancementPpm()[point]))
                .toArray();
        double stepS = (all.timeS()[points[points.length - 1]] - all.timeS()[points[0]]) / (points.length - 1);
        return stepS
                * Math.pow(Arrays.stream(ppm).sum(), 2)
                / (1e-30 + Arrays.stream(ppm).map(value -> value * value).sum());
    }
}

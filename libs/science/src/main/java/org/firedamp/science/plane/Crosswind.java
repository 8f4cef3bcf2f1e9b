package org.firedamp.science.plane;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The mean enhancement of all legs, in even strips across the wind from right to left. */
record Crosswind(double rightM, double leftM, double[] ppm) {
    private static final int MOST_STRIPS = 32;

    static Crosswind of(Points points, List<Crossing> crossings) {
        double rightM = crossings.stream().mapToDouble(Crossing::rightM).min().orElseThrow();
        double leftM = crossings.stream().mapToDouble(Crossing::leftM).max().orElseThrow();
        int perLeg = (int) (points.onLegs().count() / crossings.size());
        double[] ppm = new double[Math.max(4, Math.min(MOST_STRIPS, perLeg / 2))];
        double[] counts = new double[ppm.length];
        points.onLegs().forEach(i -> {
            int strip = (int) (ppm.length * (points.leftM()[i] - rightM) / (leftM - rightM));
            strip = Math.max(0, Math.min(ppm.length - 1, strip));
            ppm[strip] += (points.enhancementPpm()[i] - ppm[strip]) / ++counts[strip];
        });
        return new Crosswind(rightM, leftM, ppm);
    }

    double widthM() {
        return leftM - rightM;
    }

    double middleM(int strip) {
        return rightM + widthM() * (strip + 0.5) / ppm.length;
    }

    double peakPpm() {
        return Math.max(1e-12, StatUtils.max(ppm));
    }

    IntStream between(double fromM, double toM) {
        return IntStream.range(0, ppm.length).filter(strip -> middleM(strip) >= fromM && middleM(strip) <= toM);
    }

    /** The share of the methane that passes between two places. */
    double share(double fromM, double toM) {
        return between(fromM, toM).mapToDouble(strip -> Math.max(0, ppm[strip])).sum()
                / (1e-12 + Arrays.stream(ppm).map(value -> Math.max(0, value)).sum());
    }

    /** Noise far from the plume would swamp its moments, so only what rises above a twentieth of the peak counts. */
    private double weight(int strip) {
        return 1e-15 + (ppm[strip] > 0.05 * peakPpm() ? ppm[strip] : 0);
    }

    private double moment(double aboutM, int power) {
        return IntStream.range(0, ppm.length)
                        .mapToDouble(strip -> weight(strip) * Math.pow(middleM(strip) - aboutM, power))
                        .sum()
                / IntStream.range(0, ppm.length).mapToDouble(this::weight).sum();
    }

    double centreM() {
        return moment(0, 1);
    }

    double spreadM() {
        return Math.max(widthM() / ppm.length / 2, Math.sqrt(moment(centreM(), 2)));
    }

    /** The higher of the two outermost strips, over the peak. */
    double edgeRatio() {
        return Math.max(0, Math.max(ppm[0], ppm[ppm.length - 1])) / peakPpm();
    }

    /** What a bell that falls to the edges' values would hold beyond them, over what was seen. */
    double beyondShare() {
        double seenPpmM = widthM() * Math.max(1e-12, StatUtils.mean(ppm));
        double beyondPpmM = 0;
        for (double edgePpm : new double[] {ppm[0], ppm[ppm.length - 1]}) {
            if (edgePpm > 0) {
                // The tail of a normal curve over its height there (Mills' ratio), nearly.
                beyondPpmM += edgePpm * spreadM() / Math.sqrt(0.1 + 2 * Math.log(peakPpm() / edgePpm));
            }
        }
        return Math.min(3, beyondPpmM / seenPpmM);
    }
}

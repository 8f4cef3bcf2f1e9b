package org.firedamp.science.keeling;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** How uncertain a fitted line is, from the samples' stated errors and from their scatter. */
final class LineError {
    /** A stated error counts as much as this many samples seen, until the scatter contradicts it. */
    private static final double PRIOR_SAMPLES = 10;

    private static final double CONTRADICTED = 0.05;
    private static final int BLOCKS = 10;
    private static final int FEWEST_FOR_BLOCKS = 30;

    /** The chance of scatter this large, if the stated errors were right. */
    final double chance;

    /** The samples' error over the one that went into the fit. */
    final double scale;

    private final YorkLine line;
    private final double calibrationPermil;
    private final double reach;
    private final List<YorkLine> withoutBlock = new ArrayList<>();

    /** The points are in order of time. */
    LineError(YorkLine line, List<YorkLine.Point> points, boolean errorsKnown, double calibrationPermil) {
        this.line = line;
        this.calibrationPermil = calibrationPermil;
        int n = points.size();
        chance = 1 - new ChiSquaredDistribution(null, n - 2).cumulativeProbability(line.chiSquare());
        double prior = errorsKnown && chance > CONTRADICTED ? PRIOR_SAMPLES : 0;
        // Three rounded readings can lie on a line by luck, and no instrument is a hundred times better than a
        // laboratory.
        scale = Math.max(0.01, Math.sqrt((prior + line.chiSquare()) / (prior + n - 2)));
        reach = student(prior + n - 2);
        for (int block = 0; block < BLOCKS && n >= FEWEST_FOR_BLOCKS; block++) {
            List<YorkLine.Point> others = new ArrayList<>(points);
            others.subList(block * n / BLOCKS, (block + 1) * n / BLOCKS).clear();
            YorkLine.through(others).ifPresent(withoutBlock::add);
        }
    }

    private static double student(double degreesOfFreedom) {
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975);
    }

    /** The jackknife over stretches of time, which also sees an analyser's drift and errors of unequal size. */
    private double byBlocks(double x) {
        int blocks = withoutBlock.size();
        return blocks < 2
                ? 0
                : (blocks - 1)
                        * Math.sqrt(StatUtils.variance(withoutBlock.stream()
                                        .mapToDouble(other -> other.at(x))
                                        .toArray())
                                / blocks);
    }

    double sigma(double x) {
        return Math.hypot(Math.max(scale * line.errorAt(x), byBlocks(x)), calibrationPermil);
    }

    /** Half the width of the 95 % interval. */
    double reach(double x) {
        return Math.hypot(
                Math.max(reach * scale * line.errorAt(x), student(BLOCKS - 1) * byBlocks(x)), 1.96 * calibrationPermil);
    }
}

package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.MethodFailure;

/**
 * The legs that cross the plume's middle, stacked into layers, and a reflected bell through their integrals. The bell
 * says how much passes above and below the legs, and how far the legs scatter.
 */
final class Levels {
    /** Legs closer than this share of the stack's height repeat one level. */
    private static final double REPEAT_SHARE = 1 / 30.0;

    private static final int FEWEST = 3;

    /** One leg's enhancement, integrated across the wind. */
    record Pass(double heightM, double ppmM) {}

    final double[] heightsM;
    final double toleranceM;
    final double bellHeightM;
    final double bellSigmaM;
    private final List<List<Pass>> passes = new ArrayList<>();
    private final double[] ppmM;
    private final double[] kgPerHourPerPpmM;
    private final DoubleUnaryOperator kgPerHourPerPpmM2;
    private final double ceilingM;

    /** The ceiling, which may be infinite, is the boundary layer's top. */
    Levels(List<Pass> all, DoubleUnaryOperator kgPerHourPerPpmM2, double ceilingM) {
        this.kgPerHourPerPpmM2 = kgPerHourPerPpmM2;
        List<Pass> rising =
                all.stream().sorted(Comparator.comparingDouble(Pass::heightM)).toList();
        double highestM = rising.isEmpty() ? 0 : rising.get(rising.size() - 1).heightM();
        toleranceM = Math.max(0.3, REPEAT_SHARE * highestM);
        for (Pass pass : rising) {
            if (passes.isEmpty()
                    || pass.heightM() - passes.get(passes.size() - 1).get(0).heightM() > toleranceM) {
                passes.add(new ArrayList<>());
            }
            passes.get(passes.size() - 1).add(pass);
        }
        if (passes.size() < FEWEST) {
            throw new MethodFailure(
                    "The legs cross the plume's place at " + passes.size() + " heights, and a plane needs " + FEWEST
                            + ". Check start, end and the column of heights, or use single-transect.");
        }
        this.ceilingM = ceilingM > highestM ? ceilingM : Double.POSITIVE_INFINITY;
        heightsM = passes.stream()
                .mapToDouble(level ->
                        level.stream().mapToDouble(Pass::heightM).average().orElseThrow())
                .toArray();
        ppmM = passes.stream()
                .mapToDouble(level ->
                        level.stream().mapToDouble(Pass::ppmM).average().orElseThrow())
                .toArray();
        kgPerHourPerPpmM = IntStream.range(0, size())
                .mapToDouble(i -> integral(
                        heightM -> 1,
                        i == 0 ? 0 : (heightsM[i - 1] + heightsM[i]) / 2,
                        i == size() - 1 ? topM() : (heightsM[i] + heightsM[i + 1]) / 2))
                .toArray();
        double[] bell = fitBell();
        bellHeightM = bell[0];
        bellSigmaM = bell[1];
    }

    int size() {
        return heightsM.length;
    }

    double highestM() {
        return heightsM[size() - 1];
    }

    /** Half a spacing above the highest level. */
    double topM() {
        return Math.min(ceilingM, highestM() + (highestM() - heightsM[size() - 2]) / 2);
    }

    /** The distance between the levels around a height. */
    double spacingM(double heightM) {
        int above = 1;
        while (above < size() - 1 && heightsM[above] < heightM) {
            above++;
        }
        return heightsM[above] - heightsM[above - 1];
    }

    private double integral(DoubleUnaryOperator ppmMAt, double fromM, double toM) {
        int steps = 24;
        double stepM = (toM - fromM) / steps;
        return IntStream.range(0, steps)
                .mapToDouble(i -> fromM + (i + 0.5) * stepM)
                .map(heightM -> stepM * ppmMAt.applyAsDouble(heightM) * kgPerHourPerPpmM2.applyAsDouble(heightM))
                .sum();
    }

    private static double bell(double heightM, double centreM, double sigmaM) {
        double up = (heightM - centreM) / sigmaM;
        double mirrored = (heightM + centreM) / sigmaM;
        return Math.exp(-up * up / 2) + Math.exp(-mirrored * mirrored / 2);
    }

    private double bell(double heightM) {
        return bell(heightM, bellHeightM, bellSigmaM);
    }

    /** The centre and σ of greatest Poisson likelihood, which weighs the wings more than least squares does. */
    private double[] fitBell() {
        double[] best = {0, topM()};
        double[] shapes = new double[size()];
        double bestScore = Double.NEGATIVE_INFINITY;
        for (double centreM = 0; centreM <= 1.25 * topM(); centreM += topM() / 48) {
            for (double sigmaM = 0.4 * spacingM(centreM); sigmaM <= topM(); sigmaM *= 1.08) {
                double seen = 0;
                double expected = 0;
                double score = 0;
                double peak = 0;
                for (int i = 0; i < size(); i++) {
                    shapes[i] = bell(heightsM[i], centreM, sigmaM);
                    peak = Math.max(peak, shapes[i]);
                }
                // A bell that no leg comes near could be of any size.
                if (peak < 0.3) {
                    continue;
                }
                for (int i = 0; i < size(); i++) {
                    // A little everywhere, so that a stray wisp on a far leg cannot steer the fit.
                    double shape = 2e-3 * peak + shapes[i];
                    double count = passes.get(i).size() * Math.max(0, ppmM[i]);
                    seen += count;
                    expected += passes.get(i).size() * shape;
                    score += count * Math.log(shape);
                }
                score -= seen * Math.log(expected);
                if (score > bestScore) {
                    bestScore = score;
                    best = new double[] {centreM, sigmaM};
                }
            }
        }
        return best;
    }

    private double flux(int level) {
        return ppmM[level] * kgPerHourPerPpmM[level];
    }

    /** Each level's mean fills its layer, and the lowest reaches the ground. */
    double kgPerHour() {
        return IntStream.range(0, size()).mapToDouble(this::flux).sum();
    }

    /** The rate that an enhancement of 1 ppm over a width of 1 m on every leg would give. */
    double kgPerHourPerPpmM() {
        return Arrays.stream(kgPerHourPerPpmM).sum();
    }

    /** The mean of a function of height over the methane that passes. */
    double meanOverPlume(DoubleUnaryOperator ofHeight) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < size(); i++) {
            double weight = 1e-15 + Math.max(0, flux(i));
            sum += weight * ofHeight.applyAsDouble(heightsM[i]);
            weights += weight;
        }
        return sum / weights;
    }

    /** The highest level's integral over the strongest's. */
    double topRatio() {
        return Math.max(0, ppmM[size() - 1])
                / Math.max(1e-12, Arrays.stream(ppmM).max().orElseThrow());
    }

    /** The highest level's methane, fading above the top as the bell does. */
    double aboveKgPerHour() {
        double atHighest = bell(highestM());
        double reachM = Math.min(ceilingM, Math.max(topM(), bellHeightM) + 3 * bellSigmaM);
        return atHighest < 1e-100
                ? 0
                : Math.max(0, ppmM[size() - 1]) * integral(this::bell, topM(), reachM) / atHighest;
    }

    /** What passes under the lowest level if its methane reaches the ground. */
    double belowKgPerHour() {
        return Math.max(0, ppmM[0]) * integral(heightM -> 1, 0, heightsM[0]);
    }

    /** How much of a bell's integral depends on where it lies between legs this far apart. */
    double gapError() {
        double ratio = bellSigmaM / spacingM(bellHeightM);
        return Math.min(0.5, Math.sqrt(2) * Math.exp(-2 * Math.PI * Math.PI * Math.pow(0.75 * ratio, 2)));
    }

    /**
     * How the passes scatter around the bell.
     *
     * @param sumOfSquares of the residuals, each over the size that a scatter of 100 % would give it
     * @param effectivePasses the number of equal passes whose mean would scatter as the rate does
     */
    record Scatter(double sumOfSquares, double degreesOfFreedom, double effectivePasses) {}

    Scatter scatter() {
        double[] expected = Arrays.stream(heightsM).map(this::bell).toArray();
        double scale = IntStream.range(0, size())
                        .mapToDouble(i -> passes.get(i).size() * Math.max(1e-12, ppmM[i]))
                        .sum()
                / IntStream.range(0, size())
                        .mapToDouble(i -> passes.get(i).size() * expected[i])
                        .sum();
        double peak = Arrays.stream(expected).max().orElseThrow();
        double squares = 0;
        double counted = 0;
        double total = 0;
        double variance = 0;
        for (int i = 0; i < size(); i++) {
            // The plume's fringe comes and goes, so it scatters more than its mean suggests.
            double unit = (expected[i] + 0.01 * peak) * (expected[i] + 0.3 * peak) / 1.3;
            total += kgPerHourPerPpmM[i] * expected[i];
            variance += Math.pow(kgPerHourPerPpmM[i], 2) * unit / passes.get(i).size();
            if (Math.max(expected[i], ppmM[i] / scale) > 0.05 * peak) {
                for (Pass pass : passes.get(i)) {
                    squares += Math.pow(pass.ppmM() / scale - expected[i], 2) / unit;
                    counted++;
                }
            }
        }
        double freedom = Math.max(0, counted - 3);
        return new Scatter(freedom == 0 ? 0 : squares, freedom, total * total / variance);
    }
}

package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.track.Samples;

/** The plumes on one leg and the background under them. */
final class Enhancement {
    private static final double QUIETEST_PPM = 1e-4;
    private static final double CLIP_SIGMAS = 2.5;
    private static final double WING_SHARE = 0.15;
    private static final int FEWEST_FLANK_SAMPLES = 3;

    /**
     * Samples above the threshold with their wings, both ends included.
     *
     * @param strong whether the peak is twice the threshold, which noise does not reach
     */
    record Peak(int first, int last, boolean strong) {}

    private record Line(double ppm, double ppmPerM, double noisePpm) {
        double at(double alongM) {
            return ppm + ppmPerM * alongM;
        }
    }

    private final double[] alongM;
    private final double[] ch4Ppm;
    private final int endSamples;
    private final CurtainSettings settings;
    private final Line rough;
    private final double[] excessPpm;
    private final List<Peak> peaks;

    Enhancement(Samples leg, CurtainSettings settings) {
        this.settings = settings;
        ch4Ppm = leg.ch4Ppm();
        int n = ch4Ppm.length;
        alongM = new double[n];
        for (int i = 1; i < n; i++) {
            alongM[i] = alongM[i - 1] + Math.max(1e-3, leg.distanceM(i - 1, i));
        }
        endSamples =
                Math.min(n / 4, Math.max(FEWEST_FLANK_SAMPLES, (int) Math.round(settings.backgroundS() / leg.stepS())));
        // The paper's line through both ends fails when a plume lies on one; the lowest samples then find a quieter
        // one.
        Line fromEnds = clipped(fit(this::atEnd));
        double lowPpm = StatUtils.percentile(ch4Ppm, 40);
        Line fromLowest = clipped(fit(i -> ch4Ppm[i] <= lowPpm));
        rough = fromLowest.noisePpm() < 0.5 * fromEnds.noisePpm() ? fromLowest : fromEnds;
        excessPpm = IntStream.range(0, n)
                .mapToDouble(i -> ch4Ppm[i] - rough.at(alongM[i]))
                .toArray();
        peaks = findPeaks();
    }

    private boolean atEnd(int i) {
        return i < endSamples || i >= ch4Ppm.length - endSamples;
    }

    /** The noise is judged from the samples below the line, where no plume reaches. */
    private Line fit(IntPredicate keep) {
        int[] kept = IntStream.range(0, ch4Ppm.length).filter(keep).toArray();
        SimpleRegression line = new SimpleRegression();
        for (int i : kept) {
            line.addData(alongM[i], ch4Ppm[i]);
        }
        double slope = kept.length < 2 ? 0 : line.getSlope();
        double intercept = kept.length < 2 ? StatUtils.min(ch4Ppm) : line.getIntercept();
        double squares = 0;
        int below = 0;
        for (int i : kept) {
            double residual = ch4Ppm[i] - intercept - slope * alongM[i];
            if (residual < 0) {
                squares += residual * residual;
                below++;
            }
        }
        return new Line(intercept, slope, Math.max(QUIETEST_PPM, Math.sqrt(squares / Math.max(1, below - 1))));
    }

    private Line clipped(Line start) {
        Line line = start;
        for (int round = 0; round < 10; round++) {
            Line last = line;
            line = fit(i -> ch4Ppm[i] - last.at(alongM[i]) < CLIP_SIGMAS * last.noisePpm());
            if (line.equals(last)) {
                break;
            }
        }
        return line;
    }

    private List<Peak> findPeaks() {
        int n = ch4Ppm.length;
        List<Peak> found = new ArrayList<>();
        int i = 0;
        while (i < n) {
            if (excessPpm[i] <= thresholdPpm() || smoothedPpm(i, 1) <= thresholdPpm() / 2) {
                i++;
                continue;
            }
            int first = i;
            int last = i;
            while (first > 0 && smoothedPpm(first - 1, 2) > 0) {
                first--;
            }
            while (last < n - 1 && smoothedPpm(last + 1, 2) > 0) {
                last++;
            }
            boolean strong = StatUtils.max(excessPpm, first, last - first + 1) > 2 * thresholdPpm();
            int wing = (int) Math.ceil(WING_SHARE * (last - first + 1));
            found.add(new Peak(Math.max(0, first - wing), Math.min(n - 1, last + wing), strong));
            i = last + 1;
        }
        return found;
    }

    private double smoothedPpm(int i, int reach) {
        int first = Math.max(0, i - reach);
        int last = Math.min(excessPpm.length - 1, i + reach);
        double sum = 0;
        for (int j = first; j <= last; j++) {
            sum += excessPpm[j];
        }
        return sum / (last - first + 1);
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** Over a first, straight background for the whole leg. */
    double excessPpm(int i) {
        return excessPpm[i];
    }

    double noisePpm() {
        return rough.noisePpm();
    }

    double thresholdPpm() {
        return settings.plumeThresholdSigmas() * rough.noisePpm();
    }

    /** Whether the sample has to stay background: it is at an end of the leg and holds no plume. */
    boolean anchors(int i) {
        return atEnd(i) && smoothedPpm(i, 2) < thresholdPpm();
    }

    /**
     * The background under each plume: the line between the means of its two flanks, each as long as the plume, so that
     * the bends in a long leg's background drop out.
     */
    double[] backgroundPpm(boolean[] inPlume) {
        int n = ch4Ppm.length;
        double[] background =
                IntStream.range(0, n).mapToDouble(i -> rough.at(alongM[i])).toArray();
        int first = 0;
        while (first < n) {
            int after = first;
            while (after < n && inPlume[after]) {
                after++;
            }
            if (after > first) {
                int[] before = flank(inPlume, first - 1, -1, after - first);
                int[] behind = flank(inPlume, after, 1, after - first);
                Line line = between(before, behind);
                for (int i = first; i < after; i++) {
                    background[i] = line.at(alongM[i]);
                }
            }
            first = after + 1;
        }
        return background;
    }

    private int[] flank(boolean[] inPlume, int from, int step, int plumeSamples) {
        IntStream clear = IntStream.iterate(from, i -> i >= 0 && i < inPlume.length, i -> i + step)
                .filter(i -> !inPlume[i]);
        return (settings.backgroundAtLegEnds()
                        ? clear.filter(this::atEnd)
                        : clear.limit(Math.max(endSamples, plumeSamples)))
                .toArray();
    }

    private Line between(int[] before, int[] behind) {
        int[] longer = before.length >= behind.length ? before : behind;
        if (longer.length == 0) {
            return rough;
        }
        double slope = Math.min(before.length, behind.length) < Math.min(endSamples, FEWEST_FLANK_SAMPLES)
                ? rough.ppmPerM()
                : (mean(ch4Ppm, behind) - mean(ch4Ppm, before)) / (mean(alongM, behind) - mean(alongM, before));
        return new Line(mean(ch4Ppm, longer) - slope * mean(alongM, longer), slope, rough.noisePpm());
    }

    private static double mean(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).sum() / rows.length;
    }

    /** How many neighbouring samples of the background count as one, from the sum of its autocorrelation. */
    double samplesPerDraw(boolean[] inPlume) {
        double[] clear = IntStream.range(0, inPlume.length)
                .filter(i -> !inPlume[i])
                .mapToDouble(i -> excessPpm[i])
                .toArray();
        double variance = StatUtils.sumSq(clear);
        double samples = 1;
        for (int lag = 1; lag < clear.length / 2; lag++) {
            double covariance = 0;
            for (int i = lag; i < clear.length; i++) {
                covariance += clear[i] * clear[i - lag];
            }
            if (covariance <= 0) {
                break;
            }
            samples += 2 * covariance / variance;
        }
        return samples;
    }
}

package org.firedamp.science.keeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.junit.jupiter.api.Test;

/** Air is mixed by counting the molecules of each isotopologue, and not by the line that the method fits. */
class KeelingPlotTest {
    static final double VPDB = 0.011180;
    static final double VSMOW = 155.76e-6;
    static final double[] ABSENT = {};
    static final int PLOTS = 1000;

    static double mixed(double ppm, double backgroundPermil, double sourcePermil, double standard) {
        double background = standard * (1 + backgroundPermil / 1000);
        double source = standard * (1 + sourcePermil / 1000);
        double heavy = 1.95 * background / (1 + background) + (ppm - 1.95) * source / (1 + source);
        return 1000 * (heavy / (ppm - heavy) / standard - 1);
    }

    /** One sample of clean air, then the plume. The analyser's error remembers this share of the last one. */
    static IsotopeSamples air(
            long seed, int count, double richestPpm, double sourcePermil, double errorPermil, double memory) {
        SplittableRandom random = new SplittableRandom(seed).split();
        double[] ppm = IntStream.range(0, count)
                .mapToDouble(i -> 1.95 + (i == 0 ? 0 : (richestPpm - 1.95) * (i - random.nextDouble()) / (count - 1)))
                .toArray();
        double[] d13c = new double[count];
        double error = random.nextGaussian();
        for (int i = 0; i < count; i++) {
            error = memory * error + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            d13c[i] = mixed(ppm[i], -47.6, sourcePermil, VPDB) + errorPermil * error;
        }
        return new IsotopeSamples(
                IntStream.range(0, count).asDoubleStream().toArray(),
                Arrays.stream(ppm)
                        .map(value -> value + 0.005 * random.nextGaussian())
                        .toArray(),
                d13c,
                Arrays.stream(ppm)
                        .map(value -> mixed(value, -90, -170, VSMOW) + 2 * random.nextGaussian())
                        .toArray());
    }

    static KeelingSettings stating(Double errorPermil, boolean keepOutliers) {
        return new KeelingSettings(null, null, 0, 0.005, errorPermil, null, 0, 0, keepOutliers);
    }

    static KeelingDiagnostics fit(IsotopeSamples samples) {
        return KeelingPlot.fit(samples, KeelingSettings.DEFAULTS, Progress.NONE);
    }

    static List<String> flags(KeelingDiagnostics result) {
        return result.flags().stream().map(Flag::code).toList();
    }

    static double coverage(String name, Double statedPermil, LongFunction<IsotopeSamples> plot) {
        double share = LongStream.range(0, PLOTS)
                        .mapToObj(plot)
                        .map(all -> new IsotopeSamples(all.timeS(), all.ch4Ppm(), all.d13cPermil(), ABSENT))
                        .map(samples -> KeelingPlot.fit(samples, stating(statedPermil, false), Progress.NONE)
                                .d13c())
                        .filter(found -> found.lower95Permil() <= -52 && -52 <= found.upper95Permil())
                        .count()
                / (double) PLOTS;
        System.out.printf(Locale.ROOT, "%s: coverage %.1f %%%n", name, 100 * share);
        return share;
    }

    @Test
    void findsBothSignaturesAndSetsThemBesideCoal() {
        KeelingDiagnostics coal = fit(air(1, 20, 15, -52, 0.1, 0));

        assertThat(coal.d13c().interceptPermil()).isCloseTo(-52, within(0.15));
        assertThat(coal.d2h().interceptPermil()).isCloseTo(-170, within(3.0));
        assertThat(coal.d13c().silesianCoal().verdict()).isEqualTo("inside");
        assertThat(coal.d13c().points().deltaPermil()).hasSize(20);
        assertThat(coal.d13c().line().deltaPermil()[0]).isEqualTo(coal.d13c().interceptPermil());
        assertThat(coal.flags()).isEmpty();
        assertThat(fit(air(1, 20, 15, -66, 0.1, 0)).d13c().silesianCoal().verdict())
                .isEqualTo("outside");
        assertThat(fit(air(1, 20, 4, -59.4, 1, 0)).d13c().silesianCoal().verdict())
                .isEqualTo("overlaps");
    }

    @Test
    void theIntervalHolds() {
        assertThat(List.of(
                        coverage("3 bags", null, seed -> air(seed, 3, 10, -52, 0.3, 0)),
                        coverage("5 bags", null, seed -> air(seed, 5, 10, -52, 0.3, 0)),
                        coverage("5 bags, errors stated", 0.3, seed -> air(seed, 5, 10, -52, 0.3, 0)),
                        coverage("10 bags, errors understated threefold", 0.1, seed -> air(seed, 10, 10, -52, 0.3, 0)),
                        coverage("20 bags up to 2.3 ppm", null, seed -> air(seed, 20, 2.3, -52, 0.1, 0)),
                        coverage("12 bags with an outlier", null, seed -> {
                            IsotopeSamples samples = air(seed, 12, 10, -52, 0.3, 0);
                            samples.d13cPermil()[1 + (int) (seed % 11)] += 4;
                            return samples;
                        }),
                        coverage("100 readings of a drifting analyser", null, seed -> air(seed, 100, 6, -52, 1, 0.6))))
                .allSatisfy(share -> assertThat(share).isBetween(0.9, 0.99));
    }

    @Test
    void outliersAreLeftOutEvenWhereTheyHideEachOther() {
        IsotopeSamples samples = air(2, 15, 15, -52, 0.1, 0);
        samples.d13cPermil()[12] -= 5;
        samples.d13cPermil()[13] -= 5;

        KeelingDiagnostics result = fit(samples);

        assertThat(result.d13c().interceptPermil()).isCloseTo(-52, within(0.2));
        assertThat(result.d13c().outliers()).isEqualTo(2);
        assertThat(result.d13c().points().outlier()[12]).isTrue();
        assertThat(flags(result)).containsExactly("outliers");
        KeelingDiagnostics kept = KeelingPlot.fit(samples, stating(0.1, true), Progress.NONE);
        assertThat(kept.d13c().interceptPermil()).isLessThan(-52.5);
        assertThat(flags(kept)).contains("outliers", "excess-scatter");
    }

    @Test
    void aSmallRangeIsFlaggedAndNoRangeFails() {
        assertThat(flags(fit(air(3, 10, 2.1, -52, 0.5, 0)))).contains("small-methane-range", "imprecise-signature");
        assertThatThrownBy(() -> fit(air(3, 10, 1.95, -52, 0.5, 0)))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("too small a range");
    }

    @Test
    void fillValuesAreCountedAndOneRatioMayFailAlone() {
        IsotopeSamples samples = air(4, 8, 10, -52, 0.1, 0);
        samples.d13cPermil()[3] = -9999;
        Arrays.fill(samples.d2hPermil(), 2, 8, Double.NaN);

        KeelingDiagnostics result = fit(samples);

        assertThat(result.d13c().samples()).isEqualTo(7);
        assertThat(result.d2h()).isNull();
        assertThat(flags(result)).containsExactly("implausible-samples", "no-d2h-signature");
    }

    @Test
    void oneRichSampleAmongBackgroundIsFlagged() {
        IsotopeSamples samples = air(5, 8, 1.96, -52, 0.1, 0);
        samples.ch4Ppm()[7] = 8;

        assertThat(flags(fit(samples))).contains("one-sample-decides");
    }

    @Test
    void anErrorOfTheScaleGoesIntoTheInterval() {
        KeelingSettings settings = new KeelingSettings(null, null, 0, 0.005, null, null, 0.5, 0, false);

        assertThat(KeelingPlot.fit(air(6, 50, 15, -52, 0.05, 0), settings, Progress.NONE)
                        .d13c()
                        .sigmaPermil())
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void aLongSeriesIsThinnedForThePlot() {
        KeelingDiagnostics.Signature found = fit(air(7, 20_000, 6, -52, 1, 0)).d13c();

        assertThat(found.interceptPermil()).isCloseTo(-52, within(0.1));
        assertThat(found.points().time()).hasSize(1000);
    }
}

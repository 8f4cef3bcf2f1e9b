package org.firedamp.science.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.transport.Sensitivities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleModelTest {
    static final Position SHAFT = new Position(45, 10);
    static final LocalPlane PLANE = new LocalPlane(SHAFT);
    static final List<Source> SOURCE = List.of(new Source("simulated-shaft", SHAFT));
    static final double[] HOUR = {40_200, 40_800, 41_400, 42_000, 42_600, 43_200};

    /** In a west wind of 5 m/s. */
    static ParticleModel model(double layerM, double obukhovM, double meanderMPerS, int perHour) {
        return new ParticleModel(
                new Meteorology(List.of(), SHAFT, new MeteorologySettings(0.1, 5.0, 270.0, layerM, null)),
                new ParticleSettings(1, perHour, 0.4, null, obukhovM, meanderMPerS));
    }

    static List<Receptor> fence(double eastM, double apartM, int eachSide) {
        return IntStream.rangeClosed(-eachSide, eachSide)
                .mapToObj(i -> new Receptor("post " + i, PLANE.position(eastM, i * apartM), HOUR, 1000))
                .toList();
    }

    static double[] hourMeans(double[][][] byReceptor) {
        return Arrays.stream(byReceptor)
                .mapToDouble(times -> Arrays.stream(times)
                        .mapToDouble(sources -> sources[0])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"1300, -100", "600, -10", "800, 100000", "250, 100", "100, 30", "50, 100000"})
    void anEvenlyMixedLayerStaysEven(double layerM, double obukhovM) {
        int count = 100_000;
        double[] heightM = IntStream.range(0, count)
                .mapToDouble(i -> (i + 0.5) / count * layerM)
                .toArray();

        int[] tenths = new int[10];
        for (double height :
                model(layerM, obukhovM, 0, 100).puff(SHAFT, heightM, 0, 60).heightM()) {
            tenths[(int) (10 * height / layerM)]++;
        }

        assertThat(Arrays.stream(tenths).boxed())
                .allSatisfy(tenth -> assertThat(tenth).isCloseTo(count / 10, withinPercentage(5)));
    }

    @ParameterizedTest
    @CsvSource({"5", "30", "180"})
    void theWidthFollowsTaylorsLaw(int minutes) {
        double sigmaV = 0.4 * Math.cbrt(12 + 0.5 * 1300 / 100);
        double timeScaleS = 0.15 * 1300 / sigmaV;
        double ages = 60 * minutes / timeScaleS;
        double taylorM = sigmaV * timeScaleS * Math.sqrt(2 * (ages - 1 + Math.exp(-ages)));

        ParticleModel.Cloud cloud = model(1300, -100, 0, 100).puff(SHAFT, new double[10_000], 0, minutes);

        assertThat(Math.sqrt(StatUtils.variance(cloud.northM()))).isCloseTo(taylorM, withinPercentage(3));
        assertThat(StatUtils.mean(cloud.eastM())).isCloseTo(5.0 * 60 * minutes, withinPercentage(1));
    }

    /** 1000 hPa hold 352,050 mol of air over a square metre, and a kilogram of methane is 62.33 mol. */
    @ParameterizedTest
    @CsvSource({"-100, 0.3, 500", "-100, 0, 8000", "100, 0.3, 500"})
    void allThatIsEmittedPassesAFenceOfColumns(double obukhovM, double meanderMPerS, int perHour) {
        Sensitivities seen =
                model(1000, obukhovM, meanderMPerS, perHour).sensitivities(SOURCE, fence(5000, 100, 25), Progress.NONE);
        Sensitivities.Perturbation speed = seen.ensemble().get(1);

        double kgPerHourPerPpbMPerS = 100.0 * 3600 * 352_050 / 62.33e9;
        assertThat(StatUtils.sum(hourMeans(seen.ppbPerKgPerHour())) * 5 * kgPerHourPerPpbMPerS)
                .isCloseTo(1, within(0.03));
        assertThat(StatUtils.sum(hourMeans(speed.lowered())) * 4.1 * kgPerHourPerPpbMPerS)
                .isCloseTo(1, within(0.03));
        assertThat(StatUtils.sum(hourMeans(speed.raised())) * 5.9 * kgPerHourPerPpbMPerS)
                .isCloseTo(1, within(0.03));
    }

    @Test
    void aVeeringMemberTurnsThePlumeClockwiseByFiveDegrees() {
        double[] ppb = hourMeans(model(1000, -100, 0.3, 500)
                .sensitivities(SOURCE, fence(10_000, 250, 20), Progress.NONE)
                .ensemble()
                .get(0)
                .raised());

        double northM = IntStream.range(0, ppb.length)
                        .mapToDouble(i -> ppb[i] * (i - 20) * 250)
                        .sum()
                / StatUtils.sum(ppb);
        assertThat(Math.toDegrees(Math.atan2(-northM, 10_000))).isCloseTo(5, within(0.4));
    }

    @ParameterizedTest
    @CsvSource({"2", "500"})
    void farDownwindAPointSeesAGaussianPlumeThatFillsTheLayer(double heightM) {
        double ageS = 20_000 / 5.0;
        double sigmaV = 0.4 * Math.cbrt(17);
        double widthM = Math.sqrt(2 * sigmaV * 150 * (ageS - 150 / sigmaV) + Math.pow(0.3 * ageS, 2));
        double kgPerM3 = 1 / 3600.0 / (Math.sqrt(2 * Math.PI) * widthM * 5 * 1000);
        ParticleModel model = model(1000, -100, 0.3, 10_000);

        double[][] seen = model.concentrations(SOURCE, PLANE.position(20_000, 0), heightM, HOUR, Progress.NONE);

        assertThat(hourMeans(new double[][][] {seen})[0]).isCloseTo(kgPerM3, withinPercentage(10));
    }

    @Test
    void nothingIsSeenUpwindOrAboveTheLayer() {
        ParticleModel model = model(1000, -100, 0.3, 200);

        assertThat(model.concentrations(SOURCE, PLANE.position(-3000, 0), 10, HOUR, Progress.NONE)[0])
                .containsExactly(0);
        assertThat(model.concentrations(SOURCE, PLANE.position(3000, 0), 1100, HOUR, Progress.NONE)[0])
                .containsExactly(0);
    }

    @Test
    void theNumberOfThreadsChangesNothing() throws Exception {
        assertThat(onThreads(1)).isEqualTo(onThreads(5));
    }

    static double[] onThreads(int threads) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> hourMeans(model(1000, -100, 0.3, 3000)
                            .sensitivities(SOURCE, fence(3000, 300, 1), Progress.NONE)
                            .ppbPerKgPerHour()))
                    .get();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aRunStopsWhenItsProgressThrows() {
        Progress cancelling = (fraction, stage) -> {
            if (fraction > 0.01) {
                throw new CancellationException(String.valueOf(fraction < 0.05));
            }
        };

        assertThatThrownBy(() -> model(1000, -100, 0.3, 100).sensitivities(SOURCE, fence(3000, 1, 0), cancelling))
                .isInstanceOf(CancellationException.class)
                .hasMessage("true");
    }
}

package org.firedamp.science.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.InSituTrack;
import org.junit.jupiter.api.Test;

class FlightSimulatorTest {
    private static final Emitter SHAFT = new Emitter(0, 0, 30, 1000);
    private static final Weather WEATHER = Weather.fair(5, 270);
    private static final Scenario SCENARIO =
            Scenario.helicopter(new Position(10, 20), Instant.parse("2024-06-14T08:00:00Z"), 1000);

    @Test
    void aSteadyPlumeCarriesItsRateThroughEveryPlane() {
        Plume plume = plume(Turbulence.STEADY, new SplittableRandom(1));
        for (double downwindM : new double[] {150, 1000, 4000, 30_000}) {
            assertThat(kgPerHour(plume, 0, downwindM, 400)).isCloseTo(1000, withinPercentage(0.5));
        }
    }

    @Test
    void aTurbulentPlumeCarriesItsRateInTheMeanOnly() {
        SplittableRandom random = new SplittableRandom(2);
        SummaryStatistics snapshots = new SummaryStatistics();
        for (int flight = 0; flight < 60; flight++) {
            Plume plume = plume(Turbulence.MODERATE.times(1.5), random);
            for (int moment = 0; moment < 12; moment++) {
                snapshots.addValue(kgPerHour(plume, 700 * moment, 1500, 30));
            }
        }
        assertThat(snapshots.getMean()).isCloseTo(1000, withinPercentage(2.5));
        assertThat(snapshots.getStandardDeviation()).isGreaterThan(150);
    }

    @Test
    void evenMixingInAnEvenWindGivesTaylorsReflectedGaussian() {
        VerticalMixing mixing = new VerticalMixing(new Weather(5, 270, 0, 0, 2000, 0.1, 0.1, 0), 50);
        double ageS = 2000 / 5.0;
        double sigmaM = Math.sqrt(2 * 0.25 * 200 * (ageS - 200 * (1 - Math.exp(-ageS / 200))));
        for (double z : new double[] {2, 100, 250}) {
            double images =
                    Math.exp(-Math.pow((z - 50) / sigmaM, 2) / 2) + Math.exp(-Math.pow((z + 50) / sigmaM, 2) / 2);
            assertThat(mixing.secondsPerM2(2000, z))
                    .isCloseTo(images / (Math.sqrt(2 * Math.PI) * sigmaM * 5), withinPercentage(3));
        }
    }

    @Test
    void theSeedDecidesTheFlight() {
        double[] first = FlightSimulator.fly(SCENARIO, 5).aircraft().ch4Ppm();
        assertThat(Arrays.equals(
                        first, FlightSimulator.fly(SCENARIO, 5).aircraft().ch4Ppm()))
                .isTrue();
        assertThat(Arrays.equals(
                        first, FlightSimulator.fly(SCENARIO, 6).aircraft().ch4Ppm()))
                .isFalse();
    }

    @Test
    void theAnalyserLogsThePlumeLate() {
        Function<Double, Double> peakS = delayS -> {
            InSituTrack track = FlightSimulator.fly(
                            SCENARIO.with(Turbulence.STEADY).with(new Instruments(2, delayS, 0.6, 0, 0)), 1)
                    .aircraft();
            return track.timeS()[
                    IntStream.range(0, track.timeS().length)
                            .reduce((a, b) -> track.ch4Ppm()[b] > track.ch4Ppm()[a] ? b : a)
                            .orElseThrow()];
        };
        assertThat(peakS.apply(12.0) - peakS.apply(0.0)).isCloseTo(12, within(0.6));
    }

    private static Plume plume(Turbulence turbulence, SplittableRandom random) {
        return new Plume(SHAFT, WEATHER, turbulence, new RandomField(random), random);
    }

    private static double kgPerHour(Plume plume, double timeS, double downwindM, int cells) {
        double widthM = 1.4 * downwindM / cells;
        double kgPerS = 0;
        for (int row = 0; row < cells; row++) {
            double share = (row + 0.5) / cells;
            double heightM = WEATHER.boundaryLayerM() * share * share;
            double depthM = WEATHER.boundaryLayerM() * 2 * share / cells;
            for (int column = 0; column < cells; column++) {
                kgPerS += plume.kgPerM3(timeS, downwindM, (column + 0.5 - cells / 2.0) * widthM, heightM)
                        * WEATHER.speedAt(heightM)
                        * widthM
                        * depthM;
            }
        }
        return 3600 * kgPerS;
    }
}

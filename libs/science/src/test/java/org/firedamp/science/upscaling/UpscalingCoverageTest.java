package org.firedamp.science.upscaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.firedamp.science.upscaling.Upscaled.Total;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated basins of 59 shafts, whose sensors read off by a factor and whose sampled shafts are flown three times. */
class UpscalingCoverageTest {
    private static final int SHAFTS = 59;
    private static final int BASINS = 1000;
    private static final int FLIGHTS = 3;
    private static final double FLIGHT_ERROR = 0.45;
    private static final double CAMPAIGN_ERROR = 0.25;

    enum Spread {
        NARROW(random -> Math.exp(0.6 * random.nextGaussian())),
        EXPONENTIAL(random -> -Math.log(1 - random.nextDouble())),
        HEAVY_TAILED(random -> Math.exp(1.1 * random.nextGaussian()));

        @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
        final ToDoubleFunction<RandomGenerator> draw;

        Spread(ToDoubleFunction<RandomGenerator> draw) {
            this.draw = draw;
        }
    }

    /** A few shafts do not show which kind of basin they are from, so the limit of 99 % holds for all kinds together. */
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 15, SHAFTS})
    void eachIntervalHoldsTheTruth(int sampled) {
        List<double[]> bySpread = Stream.of(Spread.values())
                .map(spread -> percentHeld(spread, sampled))
                .toList();
        for (int way = 0; way < 3; way++) {
            int column = way;
            DoubleSummaryStatistics percent =
                    bySpread.stream().mapToDouble(held -> held[column]).summaryStatistics();
            assertThat(percent.getAverage()).isBetween(90.0, 99.0);
            assertThat(percent.getMin()).isGreaterThan(90);
        }
    }

    private static double[] percentHeld(Spread spread, int sampled) {
        RandomGenerator random = new Well19937c(2);
        double[] held = new double[3];
        for (int basin = 0; basin < BASINS; basin++) {
            double sensorFactor = 0.5 + random.nextDouble();
            double campaignFactor = factor(random, CAMPAIGN_ERROR);
            double truth = 0;
            double inventory = 0;
            List<SampledShaft> sample = new ArrayList<>();
            for (int shaft = 0; shaft < SHAFTS; shaft++) {
                double rate = 8 * spread.draw.applyAsDouble(random);
                double sensed = sensorFactor * factor(random, 0.15);
                truth += rate;
                inventory += rate * sensed;
                if (shaft < sampled) {
                    sample.add(fly(random, rate, sensed, campaignFactor));
                }
            }
            Upscaling upscaling = new Upscaling(sample);
            List<Upscaled> ways = List.of(
                    upscaling.scaledInventory(inventory), upscaling.meanShaft(SHAFTS), upscaling.scaledRecords(SHAFTS));
            for (int way = 0; way < held.length; way++) {
                Total total = (Total) ways.get(way);
                held[way] +=
                        total.lower95KtPerYear() <= truth && truth <= total.upper95KtPerYear() ? 100.0 / BASINS : 0;
            }
        }
        return held;
    }

    private static SampledShaft fly(RandomGenerator random, double rate, double sensed, double campaignFactor) {
        double topDown = 0;
        double recorded = 0;
        for (int flight = 0; flight < FLIGHTS; flight++) {
            double now = rate * factor(random, 0.35);
            double estimate = now * campaignFactor * factor(random, FLIGHT_ERROR);
            topDown += estimate / FLIGHTS;
            recorded += now * sensed / FLIGHTS;
        }
        return new SampledShaft(
                topDown,
                topDown * Math.hypot(FLIGHT_ERROR, CAMPAIGN_ERROR),
                FLIGHTS,
                new SampledShaft.Records(recorded, topDown),
                true);
    }

    /** With a mean of one. Gamma, since the intervals assume a lognormal. */
    private static double factor(RandomGenerator random, double scatter) {
        return new GammaDistribution(random, 1 / (scatter * scatter), scatter * scatter).sample();
    }
}

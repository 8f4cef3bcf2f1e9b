package org.firedamp.science.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiscrepancyTest {
    @Test
    void anHonestMineIsCalledHigherOrLowerOnceInFortyEach() {
        Random random = new Random(3);
        var tests = IntStream.range(0, 40_000)
                .mapToObj(i -> Discrepancy.between(
                        UncertainRate.normal(1000 + 120 * random.nextGaussian(), 120),
                        UncertainRate.normal(1000 + 200 * random.nextGaussian(), 200)))
                .toList();

        assertThat(tests.stream().filter(Discrepancy::higher).count()).isBetween(900L, 1100L);
        assertThat(tests.stream().filter(Discrepancy::lower).count()).isBetween(900L, 1100L);
    }

    @Test
    void aSkewedIntervalCountsOnItsOwnSide() {
        UncertainRate skewed = new UncertainRate(1000, 300, 700, 2000);

        assertThat(Discrepancy.between(skewed, UncertainRate.normal(650, 0)).higher())
                .isTrue();
        assertThat(Discrepancy.between(skewed, UncertainRate.normal(1900, 0)).lower())
                .isFalse();
        assertThat(Discrepancy.between(skewed, UncertainRate.normal(2100, 0)).lower())
                .isTrue();
    }

    @Test
    void independentErrorsAddInQuadrature() {
        UncertainRate sum = UncertainRate.normal(100, 30).plus(UncertainRate.normal(200, 40));

        assertThat(sum.sigmaKgPerHour()).isEqualTo(50);
        assertThat(sum.upper95KgPerHour()).isCloseTo(300 + 98, within(0.01));
    }
}

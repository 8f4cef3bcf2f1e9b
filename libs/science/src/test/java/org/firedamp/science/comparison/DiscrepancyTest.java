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

    @Test
    void anAnnualFigureSaysMoreOfAWholeMineThanOfOneShaft() {
        UncertainRate one = EvenSplit.share(3000, 1, 3);
        UncertainRate all = EvenSplit.share(3000, 3, 3);

        assertThat(one.kgPerHour()).isEqualTo(1000);
        assertThat(all.kgPerHour()).isEqualTo(3000);
        assertThat(all.sigmaKgPerHour() / 3000).isLessThan(one.sigmaKgPerHour() / 1000 / 2);
        // Krautwurst et al. 2021 found the three Pniówek shafts at 5:2:1.
        assertThat(one.lower95KgPerHour()).isBetween(0.0, 3000.0 / 8);
        assertThat(one.upper95KgPerHour()).isBetween(3000.0 * 5 / 8, 3000.0);
    }
}

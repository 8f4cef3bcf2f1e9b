package org.firedamp.science.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnnualMeanTest {
    private static final Set<String> SHAFTS = Set.of("a", "b", "c");
    private static final Instant JUNE = Instant.parse("2022-06-14T10:00:00Z");

    @Test
    void saysMoreOfAWholeMineThanOfOneShaft() {
        UncertainRate one = hourAfter(0).ofEvenShares(1000, Set.of("a"), SHAFTS).rate();
        UncertainRate all = hourAfter(0).ofEvenShares(1000, SHAFTS, SHAFTS).rate();

        assertThat(one.sigmaKgPerHour()).isCloseTo(1000 * Math.hypot(0.35, 0.39), within(1e-6));
        assertThat(all.kgPerHour()).isEqualTo(3000);
        assertThat(all.sigmaKgPerHour()).isCloseTo(350 * Math.sqrt(3), within(1e-6));
        // Krautwurst et al. 2021 found the three Pniówek shafts at 5:2:1.
        assertThat(one.lower95KgPerHour()).isBetween(0.0, 3000.0 / 8);
        assertThat(one.upper95KgPerHour()).isBetween(3000.0 * 5 / 8, 3000.0);
    }

    @Test
    void unevenSharesCancelWhenEachShaftHasItsOwnFlight() {
        CorrelatedRate apart = CorrelatedRate.sum(SHAFTS.stream()
                .map(shaft -> hourAfter(0).ofEvenShares(1000, Set.of(shaft), SHAFTS))
                .toList());
        assertThat(apart.rate().sigmaKgPerHour()).isCloseTo(350 * Math.sqrt(3), within(1e-6));
    }

    @Test
    void noNumberOfFlightsAveragesAnUnevenShareAway() {
        CorrelatedRate mean = CorrelatedRate.sum(IntStream.range(0, 360)
                .mapToObj(day ->
                        hourAfter(day).ofEvenShares(1000, Set.of("a"), SHAFTS).times(1 / 360.0))
                .toList());
        assertThat(mean.rate().sigmaKgPerHour()).isBetween(390.0, 400.0);
    }

    @Test
    void aLongMeanStraysLessThanASnapshot() {
        UncertainRate year = new AnnualMean(JUNE, JUNE.plus(Duration.ofDays(365)))
                .ofRegion("r", 1000)
                .rate();
        assertThat(hourAfter(0).ofRegion("r", 1000).rate().sigmaKgPerHour()).isCloseTo(150, within(1e-6));
        assertThat(year.sigmaKgPerHour()).isBetween(25.0, 35.0);
    }

    private static AnnualMean hourAfter(int days) {
        Instant start = JUNE.plus(Duration.ofDays(days));
        return new AnnualMean(start, start.plusSeconds(3600));
    }
}

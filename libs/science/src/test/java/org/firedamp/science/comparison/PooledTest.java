package org.firedamp.science.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PooledTest {
    private static final LocalDate DAY = LocalDate.of(2022, 6, 1);

    @Test
    void eachShaftCountsOnceHoweverOftenItWasFlown() {
        Pooled pooled = Pooled.of(List.of(
                flight("a", 0, 900, 100, 1000), flight("a", 1, 1000, 100, 1000),
                flight("a", 2, 1100, 100, 1000), flight("b", 3, 500, 50, 400)));
        assertThat(pooled.topDown().kgPerHour()).isCloseTo(1500, within(1e-9));
        assertThat(pooled.bottomUp().kgPerHour()).isCloseTo(1400, within(1e-9));
        assertThat(pooled.bottomUp().sigmaKgPerHour())
                .as("sensors' errors stay")
                .isCloseTo(Math.hypot(50, 20), within(1e-9));
    }

    @Test
    void aVagueFlightUndoesNoFindingButALargeOneCountsInFull() {
        Pooled vague = Pooled.of(List.of(flight("a", 0, 2000, 100, 1000), flight("a", 1, 2000, 5000, 1000)));
        assertThat(Discrepancy.between(vague.topDown(), vague.bottomUp()).higher())
                .isTrue();

        Pooled uneven = Pooled.of(List.of(
                flight("a", 0, 1000, 200, 1000), flight("a", 1, 8000, 1600, 1000), flight("a", 2, 0, 100, 1000)));
        assertThat(uneven.topDown().kgPerHour()).isCloseTo(3000, within(1e-6));
    }

    @Test
    void aClusterAndItsPartsAreNotMixed() {
        Pooled.Flight whole = new Pooled.Flight(
                Set.of("a", "b"),
                flight("a", 0, 3000, 900, 3000).topDown(),
                flight("a", 0, 3000, 900, 3000).bottomUp());
        Pooled.Flight small = flight("a", 1, 100, 10, 100);
        assertThat(Pooled.of(List.of(small, whole, flight("a", 2, 100, 10, 100)))
                        .topDown()
                        .kgPerHour())
                .isEqualTo(3000);
        assertThat(Pooled.of(List.of(small, whole, flight("b", 2, 2800, 280, 2900)))
                        .topDown()
                        .kgPerHour())
                .as("parts that see as much, and more surely")
                .isEqualTo(2900);
    }

    @Test
    void manyFlightsNeverHalveTheError() {
        Pooled pooled = Pooled.of(IntStream.range(0, 400)
                .mapToObj(day -> flight("a", day, 1000, 200, 1000))
                .toList());
        assertThat(pooled.topDown().sigmaKgPerHour()).isBetween(100.0, 101.0);
    }

    @Test
    void oneShaftsExcessIsNotTakenForScatter() {
        Pooled pooled = Pooled.of(List.of(flight("a", 0, 3000, 300, 1000), flight("b", 1, 1000, 100, 1000)));
        assertThat(pooled.scatterKgPerHour()).isZero();
        assertThat(Discrepancy.between(pooled.topDown(), pooled.bottomUp()).higher())
                .isTrue();
    }

    @Test
    void twoAnalysesOfAFlightAreNoSurerThanOne() {
        UncertainRate one = UncertainRate.normal(1000, 100);
        assertThat(UncertainRate.ofOneFlight(List.of(one, one)).sigmaKgPerHour())
                .isEqualTo(100);
        assertThat(UncertainRate.ofOneFlight(List.of(one, UncertainRate.normal(1400, 100)))
                        .sigmaKgPerHour())
                .isCloseTo(Math.hypot(100, 200), within(1e-9));
    }

    /** The truth has a 5 % bias per campaign and lognormal scatter, which is not the model that pools the errors. */
    @ParameterizedTest
    @CsvSource({
        // flights, true scatter, stated error, true over reported, least and most share of "higher"
        "2, 0.3, 0.3, 1, 0, 0.025",
        "10, 0.3, 0.3, 1, 0, 0.025",
        "10, 0.5, 0.1, 1, 0, 0.04",
        "4, 0.3, 0.3, 2, 0.5, 1",
        "4, 0.3, 0.3, 3, 0.9, 1"
    })
    void honestMinesAreSeldomAccusedAndALargeExcessIsFound(
            int flights, double scatter, double stated, double truth, double least, double most) {
        Random random = new Random(7);
        int campaigns = 2000;
        int higher = 0;
        for (int campaign = 0; campaign < campaigns; campaign++) {
            double bias = 1 + 0.05 * random.nextGaussian();
            double reported = 1000 * (1 + 0.05 * random.nextGaussian());
            Pooled pooled = Pooled.of(IntStream.range(0, flights)
                    .mapToObj(i -> {
                        double rate =
                                1000 * truth * bias * Math.exp(scatter * random.nextGaussian() - scatter * scatter / 2);
                        return flight("a", i / 2, rate, stated * rate, reported, "f" + i);
                    })
                    .toList());
            higher += Discrepancy.between(pooled.topDown(), pooled.bottomUp()).higher() ? 1 : 0;
        }
        assertThat((double) higher / campaigns).isBetween(least, most);
    }

    private static Pooled.Flight flight(String shaft, int day, double rate, double sigma, double reported) {
        return flight(shaft, day, rate, sigma, reported, "f" + day);
    }

    private static Pooled.Flight flight(String shaft, int day, double rate, double sigma, double reported, String id) {
        return new Pooled.Flight(
                Set.of(shaft),
                CorrelatedRate.measured(UncertainRate.normal(rate, sigma), id, DAY.plusDays(day)),
                CorrelatedRate.systematic(shaft, reported, 0.05 * reported));
    }
}

package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.simulation.SimulatedNetwork;
import org.junit.jupiter.api.Test;

class NetworkValidationTest {

    @Test
    void aPriorOfHalfTheTruthDoesNotPullOnTheTotal() {
        Study.Result result = NetworkValidation.studies().get(1).run(4);

        assertThat(result.refused()).isZero();
        assertThat(result.score().bias()).isCloseTo(0, within(0.15));
        assertThat(result.score().coverage()).isEqualTo(1);
    }

    @Test
    void thePlumesEdgeIsNotTradedForAnOffset() {
        SimulatedNetwork day = NetworkValidation.day(2 * NetworkValidation.FIRST_SEED + 5, 2);

        RateEstimate total = NetworkValidation.invert(day).estimates().get(0);

        assertThat(total.rateKgPerHour() / day.trueKgPerHour()).isCloseTo(1, within(0.2));
    }

    @Test
    void withNoEmissionTheIntervalHoldsZeroAndRulesOutThePrior() {
        SimulatedNetwork day = NetworkValidation.day(NetworkValidation.FIRST_SEED, 0);
        double priorKgPerHour = day.shafts().stream()
                .mapToDouble(SimulatedNetwork.Shaft::priorKgPerHour)
                .sum();

        RateEstimate total = NetworkValidation.invert(day).estimates().get(0);

        assertThat(total.lower95KgPerHour()).isZero();
        assertThat(total.upper95KgPerHour()).isBetween(1.0, priorKgPerHour / 4);
    }
}

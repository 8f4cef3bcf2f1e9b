package org.firedamp.flux.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.firedamp.flux.flight.DroneJob;
import org.firedamp.service.problem.Problem;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GaussianMethodTest {

    @Test
    void aThousandStartsGiveTheRateAndThePlume() {
        JsonNode outcome = DroneJob.of(800).run(new GaussianMethod(), "{\"movingAverageS\": 33}");

        assertThat(outcome.at("/estimates/0/rateKgPerHour").asDouble()).isCloseTo(800, withinPercentage(5));
        assertThat(outcome.at("/diagnostics/0/fit/starts").asInt()).isEqualTo(1000);
        assertThat(outcome.at("/diagnostics/0/co2/ch4PerCo2").asDouble()).isCloseTo(4.6, withinPercentage(5));
    }

    @Test
    void tooFewStartsAreRefusedByName() {
        assertThatThrownBy(() -> DroneJob.of(800).run(new GaussianMethod(), "{\"starts\": 1}"))
                .isInstanceOfSatisfying(
                        Problem.class,
                        problem -> assertThat(problem.body(null).parameter()).isEqualTo("parameters.starts"));
    }
}

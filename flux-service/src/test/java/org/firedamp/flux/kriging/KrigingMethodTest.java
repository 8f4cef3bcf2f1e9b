package org.firedamp.flux.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.firedamp.flux.flight.DroneJob;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class KrigingMethodTest {

    @Test
    void aFlightInThreeFilesGivesBothGasesAndTheKrigedPlane() {
        JsonNode outcome =
                DroneJob.of(800).run(new KrigingMethod(), "{\"movingAverageS\": 33, \"verticalRangeM\": 60}");

        assertThat(outcome.at("/estimates/0/rateKgPerHour").asDouble()).isCloseTo(800, withinPercentage(5));
        assertThat(outcome.at("/diagnostics/0/co2/rateKgPerHour").asDouble())
                .isCloseTo(800 * 44.01 / (4.6 * 16.043), withinPercentage(8));
        assertThat(outcome.at("/diagnostics/0/kriged/variogram/verticalRangeM").asDouble())
                .isEqualTo(60);
        assertThat(outcome.at("/found/1").asString()).startsWith("A plane of 8 legs");
    }

    @Test
    void cleanAirIsAResult() {
        JsonNode outcome = DroneJob.of(0).run(new KrigingMethod(), "{\"movingAverageS\": 33}");

        assertThat(outcome.at("/estimates/0/flags").findValuesAsString("code")).contains("no-plume");
    }
}

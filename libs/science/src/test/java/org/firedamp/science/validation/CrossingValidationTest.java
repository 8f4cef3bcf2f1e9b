package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrossingValidationTest {
    @Test
    void theHeadlineStudiesAreUnbiasedAndTheirIntervalsHold() {
        List<Study> headlines =
                CrossingValidation.studies().stream().filter(Study::headline).toList();
        assertThat(headlines).extracting(Study::method).containsExactly("binned-mass-balance", "single-transect");

        for (Study study : headlines) {
            Study.Result result = study.run(30);

            assertThat(result.refused()).isLessThanOrEqualTo(1);
            assertThat(result.score().bias()).isBetween(-0.05, 0.05);
            assertThat(result.score().coverage()).isGreaterThanOrEqualTo(0.9);
            assertThat(result.score().meanWidth()).isLessThan(0.6);
        }
    }
}

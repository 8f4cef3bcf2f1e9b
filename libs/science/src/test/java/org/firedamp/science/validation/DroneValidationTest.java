package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.firedamp.science.gaussian.GaussianSettings;
import org.junit.jupiter.api.Test;

class DroneValidationTest {

    /** Sixty scenes know the bias to about 3 % and the coverage to about 3 points; the bounds allow for that. */
    @Test
    void turbulentFlightsAreUnbiasedAndHonestlyBoundedByBothMethods() {
        for (Study study : List.of(
                DroneValidation.kriging(DroneFamily.TURBULENT),
                DroneValidation.gaussian(DroneFamily.TURBULENT, new GaussianSettings(30)))) {
            Study.Result result = study.run(60);
            assertThat(result.refused()).as(study.method()).isLessThanOrEqualTo(1);
            assertThat(result.score().bias()).as(study.method()).isBetween(-0.07, 0.07);
            assertThat(result.score().rms()).as(study.method()).isLessThan(0.25);
            assertThat(result.score().coverage()).as(study.method()).isGreaterThanOrEqualTo(0.88);
            // A normal error needs 3.92 times its rms.
            assertThat(result.score().meanWidth())
                    .as(study.method())
                    .isLessThan(6 * result.score().rms());
        }
    }
}

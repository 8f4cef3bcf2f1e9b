package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Prints the table in the method's manual. It takes minutes, so it runs only when named with -Dtest. */
class CurtainAccuracyTable {
    @ParameterizedTest
    @EnumSource
    void theIntervalIsHonest(FlightFamily family) {
        CurtainValidation result = CurtainValidation.run(family, CurtainValidationTest.FIRST_SEED, 200);
        System.out.println(result.summary());
        assertThat(result.score().coverage()).isGreaterThanOrEqualTo(0.9);
    }
}

package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ColumnValidationTest {
    @Test
    void turbulentTracksAreUnbiasedAndHonestlyBounded() {
        Study.Result result = ColumnValidation.study(ColumnFamily.TURBULENT).run(200);
        assertThat(result.refused()).isZero();
        assertThat(result.score().bias()).isBetween(-0.05, 0.05);
        assertThat(result.score().coverage()).isBetween(0.90, 0.99);
        // A normal error needs 3.92 times its rms.
        assertThat(result.score().meanWidth()).isLessThan(5.2 * result.score().rms());
    }
}

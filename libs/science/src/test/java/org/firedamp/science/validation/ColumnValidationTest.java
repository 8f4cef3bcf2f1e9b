package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ColumnValidationTest {
    @Test
    void turbulentTracksAreUnbiasedAndHonestlyBounded() {
        Study.Result result = ColumnValidation.study(ColumnFamily.TURBULENT).run(80);
        assertThat(result.refused()).isZero();
        assertThat(result.score().bias()).isBetween(-0.05, 0.05);
        // So few flights may all be covered by chance. The width guards that side.
        assertThat(result.score().coverage()).isGreaterThanOrEqualTo(0.90);
        // A normal error needs 3.92 times its rms.
        assertThat(result.score().meanWidth()).isLessThan(5.2 * result.score().rms());
    }
}

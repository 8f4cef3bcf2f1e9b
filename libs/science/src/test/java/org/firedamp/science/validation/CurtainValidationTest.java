package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurtainValidationTest {

    @Test
    void twoHundredTurbulentFlightsAreUnbiasedAndHonestlyBounded() {
        Study.Result result = CurtainValidation.study(FlightFamily.TURBULENT).run(200);
        Study.Result paper = CurtainValidation.paperStudy(FlightFamily.TURBULENT)
                .orElseThrow()
                .run(200);
        assertThat(result.refused()).isZero();
        assertThat(result.score().bias()).isBetween(-0.03, 0.03);
        assertThat(result.score().coverage()).isBetween(0.90, 0.99);
        assertThat(result.score().rms()).isLessThanOrEqualTo(paper.score().rms());
        // A normal error needs 3.92 times its rms.
        assertThat(result.score().meanWidth()).isLessThan(5.2 * result.score().rms());
    }

    @Test
    void scoresAreWhatTheirNamesSay() {
        Score score = Score.of(List.of(new Score.Trial(100, 130, 110, 150), new Score.Trial(200, 180, 100, 260)));
        assertThat(score.bias()).isCloseTo(0.1, within(1e-12));
        assertThat(score.rms()).isCloseTo(Math.sqrt(0.05), within(1e-12));
        assertThat(score.coverage()).isEqualTo(0.5);
        assertThat(score.meanWidth()).isCloseTo(0.6, within(1e-12));
    }
}

package org.firedamp.science.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.firedamp.science.estimate.RateEstimate;
import org.junit.jupiter.api.Test;

class SatelliteValidationTest {

    @Test
    void fortyBasinsAreUnbiasedAndCoveredWhetherThePriorIsRightOrWrong() {
        for (Study study : SatelliteValidation.studies().subList(0, 2)) {
            Study.Result result = study.run(40);
            assertThat(result.refused()).isZero();
            assertThat(result.score().bias()).as(study.scenes()).isBetween(-0.05, 0.05);
            assertThat(result.score().coverage()).as(study.scenes()).isGreaterThanOrEqualTo(0.9);
            assertThat(result.score().meanWidth()).as(study.scenes()).isLessThan(0.6);
        }
    }

    @Test
    void shaftsAreFoundFromAPriorThatOnlyKnowsTheirCells() {
        Study.Result result = SatelliteValidation.studies().get(4).run(20);
        assertThat(result.refused()).isZero();
        assertThat(result.score().bias()).isBetween(-0.08, 0.08);
        assertThat(result.score().coverage()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void basinsThatEmitNothingGiveIntervalsFromZero() {
        List<RateEstimate> totals = LongStream.range(22_000, 22_040)
                .parallel()
                .mapToObj(seed -> SatelliteValidation.run(SatelliteValidation.scenario(seed, 0), seed)
                        .total())
                .toList();
        // A 95 % interval may miss once in forty.
        assertThat(totals).filteredOn(total -> total.lower95KgPerHour() > 0).hasSizeLessThanOrEqualTo(1);
        assertThat(totals).allMatch(total -> total.upper95KgPerHour() > 0 && total.upper95KgPerHour() < 30_000);
    }
}

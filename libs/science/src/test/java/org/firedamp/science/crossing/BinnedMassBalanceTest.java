package org.firedamp.science.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.firedamp.science.crossing.Releases.FLIGHT;
import static org.firedamp.science.crossing.Releases.MAST;
import static org.firedamp.science.crossing.Releases.RATE;
import static org.firedamp.science.crossing.Releases.STEADY;
import static org.firedamp.science.crossing.Releases.SURVEY;
import static org.firedamp.science.crossing.Releases.assertHolds;
import static org.firedamp.science.crossing.Releases.assertRate;
import static org.firedamp.science.crossing.Releases.binned;
import static org.firedamp.science.crossing.Releases.driven;
import static org.firedamp.science.crossing.Releases.flags;
import static org.firedamp.science.crossing.Releases.flown;
import static org.firedamp.science.crossing.Releases.level;
import static org.firedamp.science.crossing.Releases.span;

import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.junit.jupiter.api.Test;

class BinnedMassBalanceTest {
    @Test
    void theSizeOfTheCellsHardlyMatters() {
        for (BinnedSettings cells :
                List.of(new BinnedSettings(3.0, 2.0), new BinnedSettings(20.0, 10.0), new BinnedSettings(80.0, 15.0))) {
            assertRate(BinnedMassBalance.estimate(SURVEY, PlumeSettings.UNKNOWN, cells, Progress.NONE), RATE, 6);
        }
    }

    @Test
    void theCellsShowThePlumeWhereItIs() {
        CrossingDiagnostics.Grid grid = BinnedMassBalance.estimate(
                        SURVEY, PlumeSettings.UNKNOWN, new BinnedSettings(20.0, 15.0), Progress.NONE)
                .diagnostics()
                .planes()
                .get(0)
                .grid();

        double[] flux = grid.fluxKgPerHourPerM2();
        int densest = IntStream.range(0, flux.length)
                .reduce((a, b) -> flux[b] > flux[a] ? b : a)
                .orElseThrow();
        assertThat(grid.crosswindM()[densest]).isBetween(-30.0, 30.0);
        assertThat(grid.heightM()[densest]).isEqualTo(7.5);
    }

    @Test
    void anOpenTopIsFlaggedAndWidensTheInterval() {
        CrossingResult result = binned(flown(
                STEADY,
                IntStream.range(0, 14).mapToObj(i -> level(350, 4 + 2.2 * i)).toList()));

        assertHolds(result, RATE);
        assertThat(flags(result)).contains("open-top");
        assertThat(span(result)).isGreaterThan(1.1 * span(binned(SURVEY)));
    }

    @Test
    void aCarAloneIsSentToTheOtherMethod() {
        assertThatThrownBy(() -> binned(driven(FLIGHT.car(), MAST)))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("single-transect");
    }
}

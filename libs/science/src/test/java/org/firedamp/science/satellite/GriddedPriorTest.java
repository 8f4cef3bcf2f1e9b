package org.firedamp.science.satellite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.geodesy.Position;
import org.junit.jupiter.api.Test;

class GriddedPriorTest {
    /** Its cells lie on both sides of the 180th meridian. */
    final SteadyBasin basin = new SteadyBasin(new Position(50, 180));

    /** The prior has the shafts at twice their 30 t/h. */
    final List<GriddedPrior.Patch> coal = List.of(emit(-8000, 1000, 10_000, 2), emit(4000, 3000, 20_000, 2));

    GriddedPrior.Patch emit(double eastM, double northM, double kgPerHour, double priorOverTruth) {
        Position at = basin.emit("any", eastM, northM, kgPerHour).position();
        double west = Math.floor(10 * at.lon()) / 10;
        double south = Math.floor(10 * at.lat()) / 10;
        return new GriddedPrior.Patch(west, south, west + 0.1, south + 0.1, priorOverTruth * kgPerHour);
    }

    RateEstimate run(List<GriddedPrior.Patch> scaled, List<GriddedPrior.Patch> others) {
        Archive archive = Archive.of(List.of(basin.soundings()), List.of(basin.mast(330, 1)));
        return WindAssignedAnomaly.estimate(
                        new GriddedPrior(scaled, others), archive, AnomalySettings.DEFAULTS, Progress.NONE)
                .total();
    }

    @Test
    void cellsGiveTheRateOfTheShaftsInThem() {
        RateEstimate total = run(coal, List.of());
        assertThat(total.rateKgPerHour()).isCloseTo(30_000, withinPercentage(8));
        assertThat(total.sources()).isEmpty();
    }

    @Test
    void otherSectorsAndCellsOutsideAreTakenOffAndWidenTheInterval() {
        RateEstimate alone = run(coal, List.of());
        List<GriddedPrior.Patch> others =
                new ArrayList<>(List.of(emit(1000, -6000, 8000, 1), emit(-45_000, 30_000, 15_000, 1)));
        for (int farm = 0; farm < 100; farm++) {
            others.add(emit(20_000 * (farm % 10) - 90_000, 20_000 * Math.floor(farm / 10.0) - 90_000, 300, 1));
        }
        assertThat(run(coal, List.of()).rateKgPerHour()).isGreaterThan(1.25 * alone.rateKgPerHour());

        RateEstimate total = run(coal, others);
        assertThat(total.rateKgPerHour()).isCloseTo(30_000, withinPercentage(8));
        assertThat(total.sigmaKgPerHour()).isGreaterThan(1.2 * alone.sigmaKgPerHour());
        assertThat(total.flags())
                .extracting(Flag::code)
                .contains("neighbours-subtracted")
                .doesNotContain("coarse-prior");
    }

    @Test
    void faintCellsAllOverTheRegionAreScaledWithTheMinesAndDoNotSwampTheInterval() {
        List<GriddedPrior.Patch> all = new ArrayList<>(coal);
        for (int farm = 0; farm < 100; farm++) {
            all.add(emit(12_000 * (farm % 10) - 54_000, 12_000 * Math.floor(farm / 10.0) - 54_000, 50, 2));
        }
        RateEstimate total = run(all, List.of());
        assertThat(total.rateKgPerHour()).isCloseTo(35_000, withinPercentage(8));
        assertThat(total.sigmaKgPerHour()).isLessThan(0.2 * 35_000);
    }

    @Test
    void aCoarseCellIsFlaggedAndAnEmptyPriorRefused() {
        assertThat(run(List.of(new GriddedPrior.Patch(179.8, 49.85, 180.2, 50.15, 1)), List.of())
                        .flags())
                .extracting(Flag::code)
                .contains("coarse-prior");
        assertThatThrownBy(() -> run(List.of(new GriddedPrior.Patch(179, 50, 180, 51, 0)), coal))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("nothing to scale");
    }
}

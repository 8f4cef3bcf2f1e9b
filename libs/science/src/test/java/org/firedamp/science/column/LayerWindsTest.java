package org.firedamp.science.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.wind.WindSeries;
import org.junit.jupiter.api.Test;

class LayerWindsTest {
    final SteadyColumns scene =
            SteadyColumns.westerly().source("a", 0, 0, 5000).tracks(10_000).withoutLidars();

    ColumnDiagnostics.UsedWind wind() {
        return scene.estimate().diagnostics().tracks().get(0).wind();
    }

    List<String> codes() {
        return ColumnCrossSectionTest.codes(scene.estimate().estimates().get(0));
    }

    void addLidar(IntToDoubleFunction speedOfRow) {
        WindSeries lidar = scene.lidar(0, 0, 5, 270, 1200);
        Arrays.setAll(lidar.windSpeedMPerS(), speedOfRow);
        scene.winds.add(lidar);
    }

    @Test
    void stationsAreWeightedByInverseDistanceAsVectors() {
        scene.winds.addAll(
                List.of(scene.lidar(10_000, 10_000, 4, 270, 1200), scene.lidar(10_000, -30_000, 8, 270, 1200)));
        assertThat(wind().speedMPerS()).isCloseTo(5, within(0.02));
        assertThat(wind().speedErrorMPerS()).isGreaterThan(1);

        scene.withoutLidars()
                .winds
                .addAll(List.of(scene.lidar(10_000, 9000, 5, 250, 1200), scene.lidar(10_000, -9000, 5, 290, 1200)));
        assertThat(wind().speedMPerS()).isCloseTo(5 * Math.cos(Math.toRadians(20)), within(0.02));
        assertThat(wind().fromDeg()).isCloseTo(270, within(0.3));
    }

    @Test
    void theWindIsThatOfThePlumesJourney() {
        addLidar(row -> Math.floorDiv(row, 39) + 3.0);
        // It gains 1 m/s each half hour, from 5 at take-off. The plume is met after 240 s and is about 1950 s old.
        assertThat(wind().speedMPerS()).isCloseTo(5 + (240 - 975) / 1800.0, within(0.03));
    }

    @Test
    void aMixedPlumeMovesWithTheLayersMeanAndAYoungOneSlower() {
        addLidar(row -> 5 * Math.pow((100 + 50 * (row % 39)) / 1200.0, 0.2));
        double young = wind().speedMPerS();
        scene.set("wellMixed", true);
        assertThat(wind().speedMPerS()).isCloseTo(5 / 1.2, withinPercentage(0.3));
        assertThat(young).isBetween(3.7, 4.0);
    }

    @Test
    void aMissingBoundaryLayerIsAssumedOnlyWhereItHardlyMatters() {
        scene.winds.add(scene.lidar(0, 0, 5, 270, Double.NaN));
        assertThat(codes()).contains("boundary-layer-assumed");

        assertThatThrownBy(() -> scene.set("wellMixed", true).estimate()).hasMessageContaining("Give boundaryLayerM");
        scene.set("boundaryLayerM", 1200.0);
        assertThat(wind().speedMPerS()).isCloseTo(5, within(0.01));
    }

    @Test
    void aMastIsCarriedUpByTheLogLawAndFlagged() {
        double[] none = {};
        scene.winds.add(new WindSeries(
                "mast",
                new double[] {SteadyColumns.START_S},
                none,
                none,
                new double[] {10},
                new double[] {3},
                new double[] {270},
                none));
        scene.set("wellMixed", true).set("boundaryLayerM", 1000.0);
        // The mean of ln(z/z0) up to h is ln(h/z0) − 1.
        assertThat(wind().speedMPerS()).isCloseTo(3 * (Math.log(1e4) - 1) / Math.log(100), withinPercentage(1));
        assertThat(codes()).contains("wind-extrapolated");
    }

    @Test
    void parametersStandInOnlyForAMissingWind() {
        assertThatThrownBy(scene::estimate).isInstanceOf(MethodFailure.class).hasMessageContaining("windSpeedMPerS");
        scene.set("windSpeedMPerS", 1.5).set("windFromDeg", 270.0);
        assertThat(codes()).contains("low-wind");

        scene.winds.add(scene.lidar(0, 0, 5, 270, 1200));
        assertThat(wind().speedMPerS()).isCloseTo(5, within(0.01));
        assertThat(codes()).contains("stand-in-unused");
    }
}

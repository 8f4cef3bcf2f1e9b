package org.firedamp.science.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperErrorsTest {
    /**
     * Krautwurst et al. (2021), Table 2, Pniówek and Zofiówka: the flux in t/h, then the errors in % from wind speed, wind
     * direction, background, accuracy and precision.
     */
    private static final double[][] SEVEN_TRACKS = {
        {6.9, 18, 9, 7, 17, 4},
        {12.8, 8, 11, 6, 9, 4},
        {11.6, 11, 6, 9, 12, 6},
        {7.7, 23, 23, 2, 11, 1},
        {8.9, 20, 5, 4, 11, 3},
        {4.7, 22, 9, 5, 12, 3},
        {11.5, 16, 9, 6, 7, 4}
    };

    @Test
    void theSevenPublishedTracksGiveThePublishedMeanAndError() {
        List<ColumnDiagnostics.PaperTrack> tracks = Arrays.stream(SEVEN_TRACKS)
                .map(row -> {
                    double percent = 10 * row[0];
                    return PaperErrors.track(
                            100 * percent,
                            row[1] * percent,
                            row[2] * percent,
                            row[3] * percent,
                            row[4] * percent,
                            row[5] * percent);
                })
                .toList();
        ColumnDiagnostics.PaperMean mean = PaperErrors.mean(tracks);

        assertThat(mean.rateKgPerHour()).isCloseTo(9200, within(50.0));
        assertThat(mean.errorKgPerHour()).isCloseTo(1400, within(50.0));
        // Section 3.2.1: single tracks are off by 18 to 34 %, and the atmosphere leaves 12 % on the mean.
        assertThat(tracks)
                .allSatisfy(track -> assertThat(track.errorKgPerHour() / track.fluxKgPerHour())
                        .isBetween(0.175, 0.345));
        assertThat(mean.atmosphereKgPerHour() / mean.rateKgPerHour()).isCloseTo(0.12, within(0.005));
    }

    @Test
    void theFactorOfEquationOneIsThatOfItsUnits() {
        assertThat(PaperErrors.fluxKgPerHour(1, 1) / 1000).isCloseTo(9.59e-22, withinPercentage(0.05));
    }

    @Test
    void eachErrorOfATrackFollowsItsRecipe() {
        SteadyColumns scene =
                SteadyColumns.westerly().source("a", 0, 0, 8000).to(0, -9000).to(12_000, 9000);
        scene.noiseMolecCm2 = 8e16;
        ColumnDiagnostics.UsedTrack track = scene.set("windSpeedMPerS", 5.0)
                .set("windFromDeg", 270.0)
                .withoutLidars()
                .estimate()
                .diagnostics()
                .tracks()
                .get(0);
        ColumnDiagnostics.PaperTrack paper = track.paper();
        double widthM = track.plumes().get(0).toM() - track.plumes().get(0).fromM();
        double kgPerHourPerMolecCm2 = 9.59e-19 * 5 * widthM;

        assertThat(paper.windSpeedKgPerHour()).isCloseTo(0.15 * paper.fluxKgPerHour(), withinPercentage(0.1));
        // 1 − cos 43.7°/cos 33.7°.
        assertThat(paper.windDirectionKgPerHour()).isCloseTo(0.131 * paper.fluxKgPerHour(), withinPercentage(1));
        assertThat(paper.accuracyKgPerHour()).isCloseTo(3.8e16 * kgPerHourPerMolecCm2, withinPercentage(5));
        assertThat(paper.precisionKgPerHour())
                .isCloseTo(8e16 / Math.sqrt(widthM / 83) * kgPerHourPerMolecCm2, withinPercentage(25));
        // Two thirds of n samples scatter around their mean by σ/√(2n), and the flanks are three plumes long.
        assertThat(paper.backgroundKgPerHour())
                .isCloseTo(paper.precisionKgPerHour() / Math.sqrt(6), withinPercentage(25));
    }
}

package org.firedamp.science.doas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.column.ChangedSettings.with;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.simulation.SpectrumSimulator;
import org.firedamp.science.track.TimeSpan;
import org.junit.jupiter.api.Test;

class WfmDoasTest {
    static final double COLUMN = SpectrumSimulator.BACKGROUND_COLUMN_MOLEC_CM2;
    static final WeightingTable.Rows ROWS = SpectrumSimulator.table();
    static final WeightingTable TABLE = new WeightingTable(ROWS);
    static final DoasSettings SETTINGS = with(
            with(DoasSettings.DEFAULTS, "backgroundColumnMolecCm2", COLUMN),
            "conversionFactor",
            SpectrumSimulator.CONVERSION_FACTOR);

    /** The middle fifth of the spectra sees 1 % more methane. */
    static List<Spectrum> spectra(int count, double noise) {
        double[] timeS = IntStream.range(0, count).asDoubleStream().toArray();
        double[] columns = IntStream.range(0, count)
                .mapToDouble(i -> 5 * i / count == 2 ? 0.01 * COLUMN : 0)
                .toArray();
        return SpectrumSimulator.observe(
                new ColumnTrack("truth", timeS, new double[count], new double[count], columns), noise, 5);
    }

    static Retrieval retrieve(List<Spectrum> spectra, DoasSettings settings) {
        return WfmDoas.retrieve("flight", spectra, TABLE, settings, Progress.NONE);
    }

    static double[] percent(Retrieval retrieval) {
        return Arrays.stream(retrieval.track().anomalyMolecCm2())
                .map(column -> 100 * column / COLUMN)
                .toArray();
    }

    static Spectrum changed(Spectrum from, double zenithDeg, IntToDoubleFunction radiance) {
        return new Spectrum(
                from.timeS(),
                from.lat(),
                from.lon(),
                zenithDeg,
                from.groundElevationM(),
                from.wavelengthNm(),
                IntStream.range(0, from.radiance().length).mapToDouble(radiance).toArray());
    }

    static WeightingTable table(double[] wavelengthNm, double[] ch4) {
        return new WeightingTable(new WeightingTable.Rows(
                ROWS.solarZenithDeg(),
                ROWS.groundElevationM(),
                wavelengthNm,
                ROWS.referenceRadiance(),
                ch4,
                ROWS.co2(),
                ROWS.others()));
    }

    @Test
    void theSpectrumShownIsInThePlumeAndLeavesTheResidualOfItsFit() {
        Retrieval.Diagnostics diagnostics =
                retrieve(spectra(50, 0.001), SETTINGS).diagnostics();
        Retrieval.FittedSpectrum shown = diagnostics.strongest();
        int second = (int) shown.time().getEpochSecond();
        double meanSquare = IntStream.range(0, shown.measured().length)
                .mapToDouble(i -> Math.pow(shown.measured()[i] - shown.fitted()[i], 2))
                .average()
                .orElseThrow();

        assertThat(second).isBetween(20, 29);
        assertThat(100 * Math.sqrt(meanSquare) / diagnostics.fits().get(second).residualPercent())
                .isCloseTo(0.97, within(0.03));
    }

    @Test
    void theProxyRemovesChangesOfLightPathThatAreLargerThanThePlume() {
        for (List<DoasSettings.Window> windows : List.of(
                List.<DoasSettings.Window>of(),
                List.of(new DoasSettings.Window(1591, 1620), new DoasSettings.Window(1628, 1682)))) {
            Retrieval retrieval = retrieve(spectra(200, 0), with(SETTINGS, "fitWindows", windows));
            double[] percent = percent(retrieval);
            assertThat(percent).hasSize(200);
            IntStream.range(0, 200).forEach(i -> assertThat(percent[i]).isCloseTo(i / 40 == 2 ? 1 : 0, within(0.05)));
            assertThat(retrieval.diagnostics().fits()).anyMatch(fit -> Math.abs(fit.co2Scaling() - 1) > 0.03);
            assertThat(retrieval.diagnostics().shiftNm()).isCloseTo(0.08, within(0.04));
        }
    }

    @Test
    void onePercentComesBackThroughNoiseWhoseSizeIsReported() {
        Retrieval retrieval = retrieve(spectra(1500, 5e-4), SETTINGS);
        double[] percent = percent(retrieval);
        double scatter = Math.sqrt(Arrays.stream(percent, 0, 600)
                .map(value -> value * value)
                .average()
                .orElseThrow());
        assertThat(Arrays.stream(percent, 600, 900).average().orElseThrow()).isCloseTo(1, within(0.05));
        assertThat(100 * retrieval.diagnostics().precisionMolecCm2() / COLUMN).isCloseTo(scatter, withinPercentage(20));
        assertThat(100 * retrieval.diagnostics().fitErrorMolecCm2() / COLUMN).isCloseTo(scatter, withinPercentage(20));
    }

    @Test
    void theUserCanSayWhereTheBackgroundIs() {
        List<TimeSpan> inThePlume = List.of(new TimeSpan(Instant.ofEpochSecond(20), Instant.ofEpochSecond(29)));
        assertThat(percent(retrieve(spectra(50, 0), with(SETTINGS, "backgroundSpans", inThePlume)))[0])
                .isCloseTo(-1, within(0.06));
    }

    @Test
    void spectraThatCannotBeTrustedAreCountedByReason() {
        List<Spectrum> spectra = new ArrayList<>(spectra(20, 5e-4));
        Spectrum good = spectra.get(0);
        SplittableRandom random = new SplittableRandom(1);
        spectra.add(changed(good, 70, i -> good.radiance()[i]));
        spectra.add(changed(good, Double.NaN, i -> good.radiance()[i]));
        spectra.add(changed(good, 41.5, i -> random.nextGaussian()));
        spectra.add(changed(good, 41.5, i -> good.radiance()[i] * (1 + 0.004 * random.nextGaussian())));
        spectra.add(changed(good, 41.5, i -> i % 50 == 0 ? Double.NaN : good.radiance()[i]));
        Retrieval.Diagnostics diagnostics = retrieve(spectra, SETTINGS).diagnostics();

        assertThat(diagnostics.spectraUsed()).isEqualTo(21);
        assertThat(diagnostics.leftOut()).hasSize(4).allMatch(reason -> reason.spectra() == 1);
        assertThat(diagnostics.flags()).extracting(Flag::code).contains("spectra-left-out");
    }

    @Test
    void nothingThatScalesTheColumnsIsGuessed() {
        assertThatThrownBy(() -> retrieve(spectra(5, 0), DoasSettings.DEFAULTS))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("conversionFactor");
    }

    @Test
    void aFaultyTableIsRefusedWithItsFault() {
        double[] wavelengthNm = ROWS.wavelengthNm();
        assertThatThrownBy(() -> table(
                        wavelengthNm,
                        Arrays.stream(ROWS.ch4()).map(value -> -value).toArray()))
                .hasMessageContaining("negative in its lines");
        assertThatThrownBy(() -> table(
                        wavelengthNm,
                        Arrays.stream(ROWS.ch4()).map(value -> 100 * value).toArray()))
                .hasMessageContaining("ln(radiance)");
        double[] twice = wavelengthNm.clone();
        twice[1] = twice[0];
        assertThatThrownBy(() -> table(twice, ROWS.ch4()))
                .hasMessageContaining("30.0°, 100.0 m and 1589.5 nm is there twice");
        twice[1] = 1500;
        assertThatThrownBy(() -> table(twice, ROWS.ch4())).hasMessageContaining("one row for each combination");
    }

    @Test
    void aTableOfOtherWavelengthsGivesNoColumns() {
        for (double offNm : new double[] {0.45, 1.5, 7, 500}) {
            WeightingTable other = table(
                    Arrays.stream(ROWS.wavelengthNm())
                            .map(nm -> nm + offNm + 0.1)
                            .toArray(),
                    ROWS.ch4());
            assertThatThrownBy(() -> WfmDoas.retrieve("flight", spectra(10, 5e-4), other, SETTINGS, Progress.NONE))
                    .isInstanceOf(MethodFailure.class)
                    .hasMessageContaining("The table");
        }
    }
}

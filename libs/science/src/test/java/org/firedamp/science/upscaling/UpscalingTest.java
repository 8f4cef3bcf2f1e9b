package org.firedamp.science.upscaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.upscaling.Upscaled.Total;
import org.junit.jupiter.api.Test;

class UpscalingTest {
    // Andersen et al. 2023, Table C1, in kt a year. The last shaft, Brzeszcze IX, is left out of the fits.
    private static final double[] RECORDED = {6.1, 13.3, 9.3, 12.5, 14.8};
    private static final Upscaling GAUSSIAN = of(RECORDED, 2.7, 9.5, 4.4, 6.3, 4.5);
    private static final Upscaling MASS_BALANCE = of(RECORDED, 1.8, 9.8, 3.2, 4.9, 7.2);

    @Test
    void givesThePapersSixTotals() {
        assertThat(totals(GAUSSIAN)).zipSatisfy(List.of(255.8, 324.5, 383.1), UpscalingTest::isWithinOnePercent);
        assertThat(totals(MASS_BALANCE)).zipSatisfy(List.of(227.5, 318.6, 339.0), UpscalingTest::isWithinOnePercent);
        assertThat(GAUSSIAN.fit().r2()).isCloseTo(0.86, within(0.01));
        assertThat(MASS_BALANCE.fit().r2()).isCloseTo(0.72, within(0.01));
    }

    @Test
    void givesThePapersErrors() {
        assertThat(totals(GAUSSIAN).get(0).paperSigmaKtPerYear()).isNull();
        assertThat(totals(GAUSSIAN).get(1).paperSigmaKtPerYear()).isCloseTo(153.4, withinPercentage(2));
        assertThat(totals(GAUSSIAN).get(2).paperSigmaKtPerYear()).isCloseTo(165.8, withinPercentage(2));
        assertThat(totals(MASS_BALANCE).get(1).paperSigmaKtPerYear()).isCloseTo(188.8, withinPercentage(2));
        assertThat(totals(MASS_BALANCE).get(2).paperSigmaKtPerYear()).isCloseTo(183.4, withinPercentage(2));
    }

    @Test
    void shaftsThatHappenToAgreeDoNotMakeTheTotalCertain() {
        Total total = (Total) of(new double[] {5, 5, 5}, 5, 5, 5).meanShaft(59);

        assertThat(total.paperSigmaKtPerYear()).isZero();
        assertThat(total.upper95KtPerYear()).isGreaterThan(2 * total.ktPerYear());
    }

    @Test
    void aWayThatCannotBeComputedSaysWhy() {
        assertThat(reason(of(RECORDED, 3).meanShaft(59))).contains("needs 2 sampled shafts");
        assertThat(reason(of(RECORDED, 3).scaledInventory(400))).contains("needs 2 shafts");
        assertThat(reason(of(RECORDED, 3, 4).scaledRecords(59))).contains("needs 3 shafts");
        assertThat(reason(of(new double[] {5, 5, 5}, 3, 4, 5).scaledRecords(59)))
                .contains("all equal");
        assertThat(reason(of(new double[] {0, 0}, 3, 4).scaledInventory(400))).contains("above zero");
        assertThat(reason(of(RECORDED, -1, 1).meanShaft(59))).contains("not above zero");
        assertThat(reason(GAUSSIAN.meanShaft(4))).contains("5 shafts were sampled");
    }

    private static Upscaling of(double[] recorded, double... topDown) {
        return new Upscaling(IntStream.range(0, topDown.length)
                .mapToObj(i ->
                        new SampledShaft(topDown[i], 0, 1, new SampledShaft.Records(recorded[i], topDown[i]), i < 4))
                .toList());
    }

    private static List<Total> totals(Upscaling sample) {
        return List.of(
                (Total) sample.scaledInventory(447.9), (Total) sample.meanShaft(59), (Total) sample.scaledRecords(59));
    }

    private static void isWithinOnePercent(Total total, double published) {
        assertThat(total.ktPerYear()).isCloseTo(published, withinPercentage(1));
    }

    private static String reason(Upscaled outcome) {
        return ((Upscaled.Impossible) outcome).reason();
    }
}

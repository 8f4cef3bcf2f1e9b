package org.firedamp.science.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AgreementTest {
    /** Förster et al. 2025, Table 3: fifteen helicopter flights and the in-mine data of the same hours. */
    private static final Agreement HELICOPTER = Agreement.of(
            new double[] {841, 799, 1090, 991, 1006, 1950, 1480, 1813, 998, 1790, 1150, 1837, 3000, 828, 881},
            new double[] {874, 945, 1086, 1008, 1006, 2263, 1634, 1852, 1247, 1662, 942, 1853, 2241, 1011, 1011});

    @Test
    void givesThePublishedFigures() {
        assertThat(HELICOPTER.n()).isEqualTo(15);
        assertThat(HELICOPTER.meanErrorKgPerHour()).isCloseTo(-12, within(0.5));
        assertThat(HELICOPTER.pValue()).isCloseTo(0.86, within(0.005));
    }

    /** From scipy.stats: sem, ttest_rel and linregress. */
    @Test
    void agreesWithSciPy() {
        assertThat(HELICOPTER.standardErrorKgPerHour()).isCloseTo(65.17766683434023, within(1e-9));
        assertThat(HELICOPTER.pValue()).isCloseTo(0.8557784403296846, within(1e-9));
        assertThat(HELICOPTER.r2()).isCloseTo(0.8442845494635285, within(1e-9));
        assertThat(HELICOPTER.slope()).isCloseTo(1.1440470826542126, within(1e-9));
        assertThat(HELICOPTER.interceptKgPerHour()).isCloseTo(-210.22743670464524, within(1e-9));
        assertThat(HELICOPTER.slopeThroughOrigin()).isCloseTo(1.0075876121324412, within(1e-9));
    }

    @Test
    void fewPairsGiveFewFigures() {
        assertThat(Agreement.of(new double[0], new double[0]))
                .isEqualTo(new Agreement(0, null, null, null, null, null, null, null));
        assertThat(Agreement.of(new double[] {150}, new double[] {100}))
                .isEqualTo(new Agreement(1, 50.0, null, null, null, null, null, 1.5));

        Agreement two = Agreement.of(new double[] {100, 220}, new double[] {100, 200});
        assertThat(two.pValue()).isCloseTo(0.5, within(1e-9));
        assertThat(two.r2()).isNull();
    }

    @Test
    void roundingIsNeitherALineNorATest() {
        Agreement oneAnnualFigure = Agreement.of(new double[] {1, 2, 4}, new double[] {0.1 + 0.2, 0.3, 0.3});
        assertThat(oneAnnualFigure.slope()).isNull();
        assertThat(oneAnnualFigure.r2()).isNull();

        assertThat(Agreement.of(new double[] {1.1, 2.1, 4.1}, new double[] {1, 2, 4})
                        .pValue())
                .isNull();
    }
}

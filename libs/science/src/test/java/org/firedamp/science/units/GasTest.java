package org.firedamp.science.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GasTest {
    @Test
    void aMoleOfIdealGasAtZeroCelsiusFillsTheCodataVolume() {
        assertThat(Gas.methaneDensityKgPerM3(101_325, 273.15)).isCloseTo(16.043 / 22.41397, within(1e-6));
    }

    @Property(seed = "1", tries = 200)
    void densityFollowsBoyleAndCharles(
            @ForAll @DoubleRange(min = 3e4, max = 11e4) double pressurePa,
            @ForAll @DoubleRange(min = 200, max = 340) double temperatureK) {
        double density = Gas.methaneDensityKgPerM3(pressurePa, temperatureK);
        assertThat(Gas.methaneDensityKgPerM3(3 * pressurePa, 2 * temperatureK)).isCloseTo(1.5 * density, within(1e-12));
    }
}

package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.formats.samples.Kind.SPECTRA;

import org.firedamp.formats.observations.Column;
import org.junit.jupiter.api.Test;

class SpectraTest {
    private static final String PLACE = "time,lat,lon,solar_zenith_deg,ground_elevation_m,";
    private static final String FIRST = "2024-06-14T09:00:00.1Z,45.1,10.2,40,250,";
    private static final String SECOND = "2024-06-14T09:00:00.2Z,45.1,10.2,40,251,";
    private static final String GRID = "solar_zenith_deg,ground_elevation_m,wavelength_nm,";

    @Test
    void aColumnForEachPixelReadsAsARowForEach() {
        Read wide = Read.of(
                SPECTRA, PLACE + "radiance_1650.25,radiance_1650.5\n" + FIRST + "9e12,8e12\n" + SECOND + "7e12,-3\n");
        Read tall = Read.of(
                SPECTRA,
                PLACE + "wavelength_nm,radiance\n" + FIRST + "1650.25,9e12\n" + FIRST + "1650.5,8e12\n" + SECOND
                        + "1650.25,7e12\n" + SECOND + "1650.5,-3\n");

        assertThat(wide.rows().numbers(Column.RADIANCE)).containsExactly(9e12, 8e12, 7e12, -3);
        assertThat(wide.lines()).isEqualTo(tall.lines());
        assertThat(wide.warnings() + tall.warnings()).isEmpty();
    }

    @Test
    void aTableOfWeightingFunctionsNeedsNoTime() {
        Read read = Read.of(
                SPECTRA,
                "# " + GRID + "reference_radiance,wf_ch4,wf_co2,wf_h2o\n"
                        + "30,0,1650,0.9,-0.1,0,-0.01\n30,500,1650,0.91,-0.09,0,-0.01\n");

        assertThat(read.rows().epochMillis()).containsExactly(0, 0);
        assertThat(read.rows().numbers(Column.WF_CH4)).containsExactly(-0.1, -0.09);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aPixelGivenTwiceOrAsTextIsWarnedOf() {
        Read twice = Read.of(SPECTRA, PLACE + "wavelength_nm,radiance\n" + FIRST + "1650,9\n" + FIRST + "1650,8\n");
        Read text = Read.of(SPECTRA, PLACE + "radiance_1650,radiance_1651\n" + FIRST + "9,8\n" + SECOND + "9,bad\n");

        assertThat(twice.warnings()).contains("same time");
        assertThat(text.warnings()).contains("a radiance is not a number");
    }

    @Test
    void whatALayoutLacksIsNamed() {
        assertThat(Read.refusal(SPECTRA, GRID + "reference_radiance,wf_ch4\n30,0,1650,0.9,-0.1\n"))
                .hasMessageContaining("wf_co2");
        assertThat(Read.refusal(SPECTRA, PLACE + "1650,1651\n" + FIRST + "9,8\n"))
                .hasMessageContaining("radiance_1650.25");
        assertThat(Read.refusal(SPECTRA, PLACE + "wavelength,radiance\n" + FIRST + "1.65,8\n"))
                .hasMessageContaining("unit.wavelength_nm");
        assertThat(Read.refusal(SPECTRA, PLACE + "radiance_1650,radiance_1650.0\n" + FIRST + "9,8\n"))
                .hasMessageContaining("Two columns");
    }
}

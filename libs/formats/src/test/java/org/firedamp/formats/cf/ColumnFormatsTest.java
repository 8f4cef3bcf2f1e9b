package org.firedamp.formats.cf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.firedamp.formats.cf.Upload.HOURS;
import static org.firedamp.formats.observations.Column.ALTITUDE_M;
import static org.firedamp.formats.observations.Column.CH4_PPM;
import static org.firedamp.formats.observations.Column.LON;
import static org.firedamp.formats.observations.Column.PRESSURE_HPA;
import static org.firedamp.formats.observations.Column.STATION;
import static org.firedamp.formats.observations.Column.XCH4_PPB;
import static org.firedamp.formats.samples.Kind.COLUMN_STATION;
import static org.firedamp.formats.samples.Kind.IN_SITU;
import static org.firedamp.formats.samples.Kind.SATELLITE;
import static org.firedamp.formats.samples.Kind.WIND;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Fixtures;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;

class ColumnFormatsTest {
    private final byte[] orbit = Fixtures.bytes("orbit");

    @Test
    void anOrbitKeepsTheCorrectedSoundingsOfAQualityAboveAHalf() {
        Upload upload = Upload.of(SATELLITE, orbit, "");

        assertThat(upload.format()).isEqualTo("tropomi-l2");
        assertThat(upload.values(XCH4_PPB)).containsExactly(1880, 1882, 1884);
        assertThat(upload.values(PRESSURE_HPA)).containsOnly(980);
        assertThat(upload.times()).containsExactly("2022-06-14T12:00:00Z", "2022-06-14T12:00:00.840Z");
        assertThat(upload.warnings())
                .contains("qa_value is not above 0.5", "no retrieval")
                .doesNotContain("same time");
    }

    @Test
    void theSenderChoosesQualityBoxAndVariable() {
        assertThat(methane("qaAbove=0.7")).containsExactly(1880, 1882);
        assertThat(methane("qaAbove=0")).containsExactly(1880, 1881, 1882, 1884, 1885);
        assertThat(methane("bbox=18,49.3,20,50.1")).containsExactly(1880, 1884);
        assertThat(methane("column.xch4_ppb=methane_mixing_ratio")).containsExactly(1860, 1862, 1864);
        assertThatThrownBy(() -> methane("bbox=17,50.05,18.5,51")).hasMessageContaining("sounding has no retrieval");
    }

    @Test
    void soundingsWithoutAQualityAreWarnedOfAndWithABrokenOneRefused() {
        MadeUpFile file = soundings("").with("methane_mixing_ratio", "sounding", "1e-9", 1880);

        assertThat(Upload.of(SATELLITE, file, "").warnings()).contains("no qa_value", "bias_corrected");
        assertThat(Upload.refusal(SATELLITE, file, "qaAbove=0.5")).contains("no qa_value");
        assertThat(Upload.refusal(SATELLITE, file.with("qa_value", "sounding", "1", 40), ""))
                .contains("scale_factor");
    }

    @Test
    void theBlendedProductGivesItsBlendedColumn() {
        Upload upload = Upload.of(SATELLITE, Fixtures.bytes("blended"), "");

        assertThat(upload.format()).isEqualTo("tropomi-blended");
        assertThat(upload.values(XCH4_PPB)).containsExactly(1870);
        assertThat(upload.times()).containsExactly("2022-06-14T12:00:00.840Z");
        assertThat(upload.warnings()).contains("the time is missing");
    }

    @Test
    void wfmdIsScreenedByItsOwnFlag() {
        MadeUpFile file = soundings("TROPOMI/WFMD XCH4 and XCO")
                .with("xch4", "sounding", "1e-9", 1880, 1890)
                .with("xch4_quality_flag", "sounding", "", 1, 0);

        Upload upload = Upload.of(SATELLITE, file, "");

        assertThat(upload.format()).isEqualTo("tropomi-wfmd");
        assertThat(upload.values(XCH4_PPB)).containsExactly(1890);
    }

    @Test
    void aForecastIsDatedByItsValidTime() {
        MadeUpFile file = new MadeUpFile("GRIB_centre=ecmf")
                .axis("forecast_period", "hours", 0, 3)
                .axis("forecast_reference_time", HOURS, 0)
                .axis("latitude", "degrees_north", 50)
                .axis("longitude", "degrees_east", 18, 350)
                .with("valid_time", "forecast_reference_time forecast_period", HOURS, 0, 3)
                .with(
                        "tcch4",
                        "forecast_period forecast_reference_time latitude longitude",
                        "ppb",
                        1880,
                        1881,
                        NaN,
                        1883);

        Upload upload = Upload.of(SATELLITE, file, "");

        assertThat(upload.format()).isEqualTo("gridded-columns");
        assertThat(upload.times()).containsExactly("2022-06-14T00:00:00Z", "2022-06-14T03:00:00Z");
        assertThat(upload.values(XCH4_PPB)).containsExactly(1880, 1881, 1883);
        assertThat(upload.values(LON)).containsExactly(18, -10, -10);
        assertThat(Upload.refusal(SATELLITE, file.with("tcch4", "latitude longitude", "kg m**-2", 0.01), ""))
                .contains("kg m**-2", "unit.xch4_ppb");
    }

    @Test
    void tcconLeavesOutFlaggedSpectra() {
        Upload upload = Upload.of(COLUMN_STATION, tccon(), "");

        assertThat(upload.format()).isEqualTo("tccon");
        assertThat(upload.values(XCH4_PPB)).containsExactly(1885);
        assertThat(upload.values(ALTITUDE_M)).containsExactly(250);
        assertThat(upload.rows().text(STATION, 0)).isEqualTo("nowhere01");
    }

    @Test
    void theSenderCorrectsTheUnitOfTime() {
        MadeUpFile file = tccon().with("time", "time", "local hours", 10, 11);

        assertThat(Upload.refusal(COLUMN_STATION, file, "")).contains("local hours", "unit.time");
        assertThat(Upload.of(COLUMN_STATION, file, "unit.time=" + HOURS + "&timezone=Europe/Warsaw")
                        .times())
                .containsExactly("2022-06-14T08:00:00Z");
    }

    @Test
    void theWrongKindIsToldTheRightOne() {
        assertThat(Upload.refusal(WIND, tccon(), "")).contains("TCCON", "kind=column-station");
    }

    @Test
    void anUnknownFileListsItsVariablesAndIsReadOnceTheyAreNamed() {
        MadeUpFile file = soundings("Van").with("tracer", "sounding", "ppb", 2000, 2100);

        assertThat(Upload.refusal(IN_SITU, file, "")).contains("NetCDF", "\"Van\"", "\"tracer\"", "column.ch4_ppm");
        assertThat(Upload.of(IN_SITU, file, "column.ch4_ppm=tracer").values(CH4_PPM))
                .containsExactly(2, 2.1);
    }

    @Test
    void damagedUploadsAreReadOrRefused() {
        Random random = new Random(5);
        List<byte[]> files = List.of(orbit, tccon().bytes(), Fixtures.bytes("sweeps"));
        List<Kind> kinds = List.of(SATELLITE, COLUMN_STATION, WIND);
        Set<String> outcomes = new HashSet<>();
        for (int trial = 0; trial < 450; trial++) {
            byte[] bytes = files.get(trial % 3).clone();
            bytes[random.nextInt(4, bytes.length)] = (byte) random.nextInt();
            try {
                outcomes.add(Upload.of(kinds.get(trial % 3), bytes, "").format());
            } catch (UnusableContentException e) {
                outcomes.add("refused");
            }
        }

        assertThat(outcomes)
                .contains("refused", "tropomi-l2", "tccon", "cfradial-scan")
                .doesNotContain("delimited-text");
    }

    private double[] methane(String query) {
        return Upload.of(SATELLITE, orbit, query).values(XCH4_PPB);
    }

    private static MadeUpFile soundings(String title) {
        return new MadeUpFile("title=" + title)
                .dimension("sounding", 2)
                .with("time", "sounding", HOURS, 11, 12)
                .with("latitude", "sounding", "degree_north", 50)
                .with("longitude", "sounding", "degree_east", 18, 19);
    }

    private static MadeUpFile tccon() {
        return new MadeUpFile("long_name=nowhere01")
                .axis("time", HOURS, 10, 11)
                .with("lat", "time", "degrees_north", 50)
                .with("long", "time", "degrees_east", 18)
                .with("zobs", "time", "km", 0.25)
                .with("xch4", "time", "ppm", 1.885, 1.7)
                .with("flag", "time", "", 0, 12);
    }
}

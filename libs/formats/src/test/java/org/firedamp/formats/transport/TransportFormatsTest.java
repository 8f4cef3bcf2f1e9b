package org.firedamp.formats.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.firedamp.formats.cf.MadeUpFile;
import org.firedamp.formats.cf.Upload;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportFormatsTest {
    /** 10,332 kg of air stand on a square metre, and methane weighs 16.043 / 28.965 of air. */
    private static final double PPB_PER_KG_M2 = 1e9 / 10_332.3 * 28.9647 / 16.043;

    private static final String FIELD = "nageclass pointspec time height latitude longitude";
    private static final String[] OF_WRF = {
        "SIMULATION_START_DATE=20180606",
        "SIMULATION_START_TIME=60000",
        "SIMULATION_END_DATE=20180606",
        "SIMULATION_END_TIME=90000",
        "NUMRELEASES=2"
    };

    /** Two releases of 100 and 400 kg/h. Each age class has 1000 ng/m³ in the lowest 500 m and 100 in the 4500 m above. */
    private static MadeUpFile flexpart(int fields, String... attributes) {
        return new MadeUpFile(Stream.concat(Stream.of("loutstep=3600", "loutaver=1800"), Stream.of(attributes))
                        .toArray(String[]::new))
                .axis("time", "seconds since 2018-06-06 06:00", 3600, 7200)
                .axis("height", "meters", 500, 5000)
                .axis("latitude", "degrees_north", 50, 50.1)
                .axis("longitude", "degrees_east", 19, 19.1)
                .dimension("nageclass", 2)
                .dimension("pointspec", fields)
                .dimension("numpoint", 2)
                .dimension("numspec", 1)
                .texts("RELCOM", "numpoint", "north   ", "south")
                .with("RELLAT1", "numpoint", "", 50.08, 140.02)
                .with("RELLAT2", "numpoint", "", 50.08, 140.02)
                .with("RELLNG1", "numpoint", "", 19.05)
                .with("RELLNG2", "numpoint", "", 19.05)
                .with("RELSTART", "numpoint", "", 0)
                .with("RELEND", "numpoint", "", 7200, 3600)
                .with("RELXMASS", "numspec numpoint", "", 200, 400)
                .with("LAGE", "nageclass", "", 3600, 99_999)
                .with("spec001_mr", FIELD, "ng m-3", 0, 1000, 0, 0, 0, 100, 0, 0)
                .describing("spec001_mr", "long_name=CH4");
    }

    private static MadeUpFile wrf(String averagingTime) {
        return new MadeUpFile(Stream.concat(Stream.of(OF_WRF), Stream.of("AVERAGING_TIME=" + averagingTime))
                        .toArray(String[]::new))
                .dimension("Time", 1)
                .dimension("ageclass", 1)
                .dimension("species", 2)
                .dimension("releases", 2)
                .dimension("ReleaseStartEnd", 2)
                .dimension("bottom_top", 2)
                .dimension("south_north", 2)
                .dimension("west_east", 2);
    }

    private static MadeUpFile header(double... kgByReleaseAndSpecies) {
        return wrf("3600")
                .with("XLAT", "south_north west_east", "", 50, 50.01, 50.1, 50.11)
                .with("XLONG", "south_north west_east", "", 19, 19.1)
                .with("TOPOGRAPHY", "south_north west_east", "", 750)
                .with("ZTOP", "bottom_top", "m", 500, 5000)
                .with("AGECLASS", "ageclass", "s", 99_999)
                .texts("SPECIES", "species", "SO2", "AIRTRACER")
                .texts("ReleaseName", "releases", "shaft", "shaft")
                .with("ReleaseTstart_end", "releases ReleaseStartEnd", "s", 0, 10_800)
                .with("ReleaseXMass", "releases species", "kg", kgByReleaseAndSpecies);
    }

    /** The first cell of the lowest layer holds 1000 of the first species and 2000 of the second. */
    private static MadeUpFile output(String time, String units) {
        double[] values = new double[16];
        values[0] = 1000;
        values[8] = 2000;
        return wrf("3600")
                .texts("Times", "Time", time)
                .with("CONC", "Time ageclass species bottom_top south_north west_east", units, values);
    }

    private static Upload zipped(MadeUpFile... files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < files.length; i++) {
                zip.putNextEntry(new ZipEntry(i + ".nc"));
                zip.write(files[i].bytes());
            }
        }
        return Upload.of(Kind.TRANSPORT, bytes.toByteArray(), "");
    }

    private static double[] present(Upload upload, Column column) {
        return Arrays.stream(upload.rows().numbers(column))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    private static String refusal(MadeUpFile file) {
        return Upload.refusal(Kind.TRANSPORT, file, "");
    }

    @Test
    void layersAndAgesAreSummedAndDividedByEachReleasesRate() {
        Upload upload = Upload.of(Kind.TRANSPORT, flexpart(2, "ldirect=1"), "");
        double ppb = 2 * (1000 * 500 + 100 * 4500) * 1e-12 * PPB_PER_KG_M2;

        assertThat(upload.format()).isEqualTo("flexpart");
        assertThat(upload.times())
                .containsExactly("2018-06-06T06:00:00Z", "2018-06-06T06:45:00Z", "2018-06-06T07:45:00Z");
        assertThat(present(upload, Column.SENSITIVITY_PPB_PER_KG_H))
                .containsExactly(new double[] {ppb / 100, ppb / 400, ppb / 100}, within(1e-7));
        assertThat(present(upload, Column.RELEASE_AGE_S)).containsExactly(1800, 1800, 5400);
        assertThat(present(upload, Column.LAT)).containsExactly(50, 50, 50.1, 50.1, 50.08, 50, 50, 50.08, 50);
        assertThat(upload.warnings())
                .contains("only their names", "does not last through")
                .doesNotContain("same time");
    }

    @Test
    void aRunThatCannotGiveEachSourcesColumnIsRefusedWithTheReason() {
        assertThat(refusal(flexpart(2, "ldirect=-1"))).contains("backward");
        assertThat(refusal(flexpart(1, "ldirect=1"))).contains("one release per source", "IOUTPUTFOREACHRELEASE=1");
        assertThat(refusal(flexpart(2, "ldirect=1", "ind_source=2"))).contains("IND_SOURCE=1");
        assertThat(refusal(flexpart(2, "ldirect=1").with("RELEND", "numpoint", "", 0)))
                .contains("single puff");
        assertThat(refusal(flexpart(2, "ldirect=1").with("height", "height", "meters", 50, 100)))
                .contains("ends 100 m");
        assertThat(refusal(flexpart(2, "ldirect=1").with("spec001_mr", FIELD, "ng m-3", 1, Double.NaN)))
                .contains("cut short");
        assertThat(refusal(flexpart(2, "ldirect=1").with("spec001_mr", FIELD, "s", 1)))
                .contains("not in ng m-3");
        assertThat(Upload.refusal(Kind.WIND, flexpart(2, "ldirect=1"), "")).contains("kind=transport");
    }

    @Test
    void wrfOutputsInAnyOrderTakeTheirHeadersGridAndASpeciesMayStandForARelease() throws IOException {
        Upload upload = zipped(
                output("20180606_080000", "ng m-3"), header(300, 0, 0, 150), output("20180606_070000", "ng m-3"));
        double ppb = 1000 * 500 * 1e-12 * PPB_PER_KG_M2 / 100;

        assertThat(upload.format()).isEqualTo("flexpart-wrf");
        assertThat(upload.times())
                .containsExactly("2018-06-06T06:00:00Z", "2018-06-06T06:30:00Z", "2018-06-06T07:30:00Z");
        assertThat(present(upload, Column.SENSITIVITY_PPB_PER_KG_H))
                .containsExactly(new double[] {ppb, 4 * ppb, ppb, 4 * ppb}, within(1e-7));
        assertThat(IntStream.range(4, 8).mapToObj(row -> upload.rows().text(Column.SOURCE, row)))
                .containsExactly("shaft #1", "shaft #1", "shaft #2", "shaft #2");
        assertThat(upload.warnings()).contains("\"SO2\", is taken for methane");
    }

    @Test
    void aMixingRatioTakesTheStandardAtmospheresDensityAboveTheGround() throws IOException {
        Upload upload = zipped(header(300, 0, 0, 150), output("20180606_070000", "ppt by mass"));
        double tabulatedAt1000M = 1.1117;

        assertThat(present(upload, Column.SENSITIVITY_PPB_PER_KG_H)[0])
                .isCloseTo(tabulatedAt1000M * 1000 * 500 * 1e-12 * PPB_PER_KG_M2 / 100, withinPercentage(0.02));
        assertThat(upload.warnings()).contains("standard atmosphere");
    }

    @Test
    void wrfFilesThatDoNotMakeOneForwardRunAreRefused() {
        MadeUpFile output = output("20180606_070000", "ng m-3");

        assertThat(refusal(output)).contains("the header is missing", "one zip");
        assertThat(refusal(header(1))).contains("flxout", "those are missing");
        assertThat(refusal(wrf("-3600"))).contains("backward");
        assertThatThrownBy(() -> zipped(header(1), output)).hasMessageContaining("IOUTPUTFOREACHREL=1");
        assertThatThrownBy(() -> zipped(header(1, 0, 0, 1), output, output)).hasMessageContaining("repeats a time");
    }

    @ParameterizedTest
    @CsvSource({
        "sensitivity_ppb_per_kg_h, 0.002",
        "Sensitivity [ppb/(kg/s)], 7.2",
        "Jacobian (ppb per t/h), 2",
        "sensitivity [ppm/(kg/s)], 0.0072"
    })
    void aTableIsReadInItsOwnUnit(String header, String value) {
        byte[] table = ("time,station,source," + header + "\n2018-06-06T07:00Z,west,not registered," + value + "\n")
                .getBytes(UTF_8);

        assertThat(present(Upload.of(Kind.TRANSPORT, table, ""), Column.SENSITIVITY_PPB_PER_KG_H))
                .containsExactly(new double[] {0.002}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "station;source;sensitivity, unit.sensitivity_ppb_per_kg_h",
        "x;source;sensitivity_ppb_per_kg_h, column.station"
    })
    void aTableNeedsItsUnitAndItsStations(String header, String option) {
        byte[] table = ("time;" + header + "\n2018-06-06T07:00Z;west;a;0.5\n").getBytes(UTF_8);

        assertThatThrownBy(() -> Upload.of(Kind.TRANSPORT, table, "")).hasMessageContaining(option);
    }
}

package org.firedamp.formats.cf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.firedamp.formats.cf.Upload.HOURS;
import static org.firedamp.formats.observations.Column.ALTITUDE_M;
import static org.firedamp.formats.observations.Column.BOUNDARY_LAYER_M;
import static org.firedamp.formats.observations.Column.HEIGHT_M;
import static org.firedamp.formats.observations.Column.LON;
import static org.firedamp.formats.observations.Column.PRESSURE_HPA;
import static org.firedamp.formats.observations.Column.WIND_FROM_DEG;
import static org.firedamp.formats.observations.Column.WIND_SPEED_M_S;
import static org.firedamp.formats.samples.Kind.WIND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.netcdf.Fixtures;
import org.junit.jupiter.api.Test;

class Era5Test {
    private static final String SPEED = "m s**-1";
    private static final String CELLS = "valid_time latitude longitude";

    @Test
    void singleLevelsGiveARowAtEachHeight() {
        Upload upload = Upload.of(WIND, singleLevels(), "");

        assertThat(upload.format()).isEqualTo("era5");
        assertThat(upload.values(HEIGHT_M)).containsExactly(10, 100);
        assertThat(upload.values(ALTITUDE_M)).containsExactly(260, 350);
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(5, 8);
        assertThat(upload.values(WIND_FROM_DEG)).containsExactly(216.87, 90);
        assertThat(upload.values(BOUNDARY_LAYER_M)).containsExactly(900, 900);
        assertThat(upload.values(PRESSURE_HPA)).containsExactly(985, NaN);
        assertThat(upload.warnings()).isEmpty();
    }

    @Test
    void theSenderPicksAHeightAndOverridesAUnit() {
        Upload upload = Upload.of(WIND, singleLevels(), "column.wind_east_m_s=U100&unit.wind_east_m_s=km/h");

        assertThat(upload.values(HEIGHT_M)).containsExactly(100);
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(2.222);
        assertThat(Upload.refusal(WIND, singleLevels(), "column.wind_east_m_s=u10&column.wind_north_m_s=v100"))
                .contains("not at one height");
        assertThat(Upload.refusal(WIND, singleLevels(), "column.boundary_layer_m=pbl"))
                .contains("\"pbl\"", "\"blh\"");
    }

    @Test
    void pressureLevelsTakeTheirAltitudeFromTheGeopotentialInAnyOrderOfAxes() {
        Upload upload = Upload.of(WIND, pressureLevels(), "");

        assertThat(upload.values(PRESSURE_HPA)).containsExactly(900, 900, 850, 850);
        assertThat(upload.values(LON)).containsExactly(18, 19, 18, 19);
        assertThat(upload.values(ALTITUDE_M)).containsExactly(1000, 1000, 1500, 1500);
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(1, 3, 2, 4);
    }

    @Test
    void levelsWithoutAHeightAreRefused() {
        assertThat(Upload.refusal(WIND, pressureLevels().without("z"), "")).contains("geopotential");
        assertThat(Upload.of(WIND, pressureLevels().without("z"), "column.altitude_m=none")
                        .rows()
                        .size())
                .isEqualTo(4);
        assertThat(Upload.refusal(WIND, pressureLevels().describing("level", "long_name=model_level_number"), ""))
                .contains("model levels");
    }

    @Test
    void finalAndPreliminaryDataBecomeOneSeries() {
        MadeUpFile file = grid(new double[] {0, 1, 2}, 18)
                .axis("expver", "", 1, 5)
                .with("u10", "valid_time expver latitude longitude", SPEED, 1, NaN, 2, 9, NaN, 3)
                .with("v10", "valid_time expver latitude longitude", SPEED, 0);

        assertThat(Upload.of(WIND, file, "").values(WIND_SPEED_M_S)).containsExactly(1, 2, 3);
    }

    @Test
    void ensembleMembersAreNotMixed() {
        MadeUpFile file = grid(new double[] {0}, 18)
                .axis("number", "", 0, 1)
                .with("u10", "number " + CELLS, SPEED, 1)
                .with("v10", "number " + CELLS, SPEED, 0);

        assertThat(Upload.refusal(WIND, file, "")).contains("2 values along \"number\"");
    }

    @Test
    void aBoxReachesAcrossTheSeamOfAGlobalGridAndKeepsItsEdges() {
        MadeUpFile file = grid(new double[] {0}, 0, 0.1f, 180, 359.8f, 359.9f)
                .with("u10", CELLS, SPEED, 1, 2, 3, 4, 5)
                .with("v10", CELLS, SPEED, 0);

        Upload upload = Upload.of(WIND, file, "bbox=-0.1,49,0.1,50");

        assertThat(upload.values(LON)).containsExactly(0, 0.1, -0.1);
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(1, 2, 5);
        assertThat(Upload.refusal(WIND, file, "bbox=10,49,11,50")).contains("no point of the grid");
    }

    @Test
    void aGridPastTheLimitIsRefusedUnlessABoxCutsIt() {
        byte[] vast = Fixtures.bytes("sparse");

        assertThatThrownBy(() -> Upload.of(WIND, vast, ""))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("1000000000 values", "200000000", "bbox");
        assertThat(Upload.of(WIND, vast, "bbox=18.9,49.9,19.1,50.1").values(LON))
                .containsExactly(19);
    }

    @Test
    void aDownloadsFileOfRainIsPassedOver() throws IOException {
        MadeUpFile rain = grid(new double[] {0}, 18).with("tp", CELLS, "m", 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("accum.nc"));
            zip.write(rain.bytes());
            zip.putNextEntry(new ZipEntry("instant.nc"));
            zip.write(singleLevels().bytes());
        }

        assertThat(Upload.of(WIND, bytes.toByteArray(), "").warnings()).contains("\"accum.nc\" has no wind");
        assertThat(Upload.refusal(WIND, rain, "")).contains("has no wind", "\"tp\"");
    }

    private static MadeUpFile grid(double[] hours, double... longitudes) {
        return new MadeUpFile("GRIB_centre=ecmf")
                .axis("valid_time", HOURS, hours)
                .axis("latitude", "degrees_north", 50)
                .axis("longitude", "degrees_east", longitudes);
    }

    private static MadeUpFile singleLevels() {
        return grid(new double[] {10}, 18)
                .with("u10", CELLS, SPEED, 3)
                .with("v10", CELLS, SPEED, 4)
                .with("u100", CELLS, SPEED, -8)
                .with("v100", CELLS, SPEED, 0)
                .with("blh", CELLS, "m", 900)
                .with("sp", CELLS, "Pa", 98_500)
                .with("z", CELLS, "m**2 s**-2", 2451.6625);
    }

    private static MadeUpFile pressureLevels() {
        return grid(new double[] {10}, 18, 19)
                .axis("level", "millibars", 900, 850)
                .with("u", "longitude latitude level valid_time", SPEED, 1, 2, 3, 4)
                .with("v", "valid_time level latitude longitude", SPEED, 0)
                .with("z", "valid_time level latitude longitude", "m**2 s**-2", 9806.65, 9806.65, 14709.975, 14709.975);
    }
}

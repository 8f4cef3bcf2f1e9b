package org.firedamp.formats.cf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.formats.cf.Upload.HOURS;
import static org.firedamp.formats.observations.Column.ALTITUDE_M;
import static org.firedamp.formats.observations.Column.HEIGHT_M;
import static org.firedamp.formats.observations.Column.WIND_FROM_DEG;
import static org.firedamp.formats.observations.Column.WIND_SPEED_M_S;
import static org.firedamp.formats.samples.Kind.WIND;

import org.firedamp.formats.netcdf.Fixtures;
import org.junit.jupiter.api.Test;

class LidarFormatsTest {
    @Test
    void aWindcubesSweepsGiveAProfileEach() {
        Upload upload = Upload.of(WIND, Fixtures.bytes("sweeps"), "");

        assertThat(upload.format()).isEqualTo("cfradial-scan");
        assertThat(upload.times()).containsExactly("2022-06-14T10:00:01.500Z", "2022-06-14T10:01:01.500Z");
        assertThat(upload.values(HEIGHT_M)).containsExactly(100, 200, 100, 200);
        assertThat(upload.values(ALTITUDE_M)).containsExactly(350, 450, 350, 450);
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(4, 8, 4, 8);
        assertThat(upload.values(WIND_FROM_DEG)).containsOnly(270);
        assertThat(upload.warnings()).contains("weaker than -22 dB");
        assertThat(Upload.of(WIND, Fixtures.bytes("sweeps"), "minCnrDb=-22").values(HEIGHT_M))
                .containsOnly(100);
    }

    @Test
    void armScansDropWeakGatesUnlessTheSenderLowersTheBar() {
        Upload upload = Upload.of(WIND, armScan(0, 90, 180, 270), "");

        assertThat(upload.format()).isEqualTo("arm-scan");
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(6);
        assertThat(upload.values(WIND_FROM_DEG)).containsExactly(90);
        assertThat(Upload.of(WIND, armScan(0, 90, 180, 270), "minCnrDb=-30").values(WIND_SPEED_M_S))
                .containsExactly(6, 10);
    }

    @Test
    void speedsThatArePositiveTowardsTheLidarAreTurned() {
        MadeUpFile file = armScan(0, 90, 180, 270)
                .describing("radial_velocity", "standard_name=radial_velocity_of_scatterers_toward_instrument");

        assertThat(Upload.of(WIND, file, "").values(WIND_FROM_DEG)).containsExactly(270);
    }

    @Test
    void aNarrowSectorIsRefused() {
        assertThat(Upload.refusal(WIND, armScan(0, 10, 20, 30), "")).contains("does not go round");
    }

    @Test
    void profilesStandOnTheSitesAltitude() {
        Upload upload = Upload.of(WIND, profiles(), "");

        assertThat(upload.format()).isEqualTo("wind-profiles");
        assertThat(upload.values(HEIGHT_M)).containsExactly(100, 200, 100, 200);
        assertThat(upload.values(ALTITUDE_M)).containsExactly(350, 450, 350, 450);
        assertThat(upload.values(WIND_SPEED_M_S)).containsExactly(1, 3, 2, 4);
    }

    @Test
    void aHeightAboveTheSeaIsAnAltitude() {
        MadeUpFile file = profiles().without("alt").describing("height", "long_name=Height above mean sea level");

        Upload upload = Upload.of(WIND, file, "");

        assertThat(upload.rows().columns()).doesNotContain(HEIGHT_M);
        assertThat(upload.values(ALTITUDE_M)).containsExactly(100, 200, 100, 200);
    }

    @Test
    void profilesAreScreenedBySignalInEitherScaleAndByTheirFlags() {
        MadeUpFile ratio = profiles().with("mean_snr", "time height", "unitless", 0.1, 0.001);
        MadeUpFile decibels = profiles().with("mean_snr", "time height", "unitless", -10, -30);
        MadeUpFile flagged = profiles().with("qc_wind_speed", "time height", "1", 0, 4);

        assertThat(Upload.of(WIND, ratio, "minCnrDb=-22").values(HEIGHT_M)).containsExactly(100, 100);
        assertThat(Upload.of(WIND, decibels, "minCnrDb=-22").values(HEIGHT_M)).containsExactly(100, 100);
        assertThat(Upload.of(WIND, flagged, "").values(HEIGHT_M)).containsExactly(100, 100);
    }

    private static MadeUpFile armScan(double... azimuths) {
        return new MadeUpFile()
                .axis("time", "seconds since 2022-06-14 00:00:00 0:00", 0, 5, 10, 15)
                .axis("range", "m", 100, 200)
                .with("azimuth", "time", "degrees", azimuths)
                .with("elevation", "time", "degrees", 60)
                .with("radial_velocity", "range time", "m/s", 0, -3, 0, 3, 0, -5, 0, 5)
                .with("intensity", "time range", "unitless", 1.2, 1.004)
                .with("lat", "", "degree_N", 50)
                .with("lon", "", "degree_E", 18);
    }

    private static MadeUpFile profiles() {
        return new MadeUpFile()
                .axis("time", HOURS, 10, 11)
                .axis("height", "km", 0.1, 0.2)
                .with("alt", "", "m", 250)
                .with("wind_speed", "height time", "m/s", 1, 2, 3, 4)
                .with("wind_direction", "time height", "degree", 200);
    }
}

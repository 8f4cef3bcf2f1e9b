package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.firedamp.formats.observations.Column;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;

class KindsTest {
    private static final String AT = "\n2022-06-14T10:00:00Z,";

    @Test
    void positionsNeedBothCoordinates() {
        assertThat(Read.of(Kind.POSITIONS, "time,lat,lon,alt [ft]" + AT + "50,19,1000\n")
                        .lines())
                .containsExactly("2022-06-14T10:00:00Z 50.0 19.0 304.8");
        assertThat(Read.refusal(Kind.POSITIONS, "time,lat,alt [ft]" + AT + "50,1000\n")
                        .option())
                .isEqualTo("column.lon");
    }

    @Test
    void onBoardWeatherIsReadOnlyOnceItsSenderSaysThereIsNoMethane() {
        String weather = "time,temperature,pressure" + AT + "20,990\n";
        assertThat(Read.refusal(Kind.IN_SITU, weather)).hasMessageContaining("column.ch4_ppm=none");
        assertThat(Read.of(Kind.IN_SITU, weather, "column.ch4_ppm=none").lines())
                .containsExactly("2022-06-14T10:00:00Z 293.15 990.0");
    }

    @Test
    void aColumnAnomalyIsConvertedAndOneInAnotherUnitThanItsLabelIsRefused() {
        Read read = Read.of(Kind.COLUMN_TRACK, "time,lat,lon,column anomaly [kg/m2]" + AT + "50,19,0.00016043\n");
        assertThat(read.rows().number(Column.COLUMN_ANOMALY_MOLEC_CM2, 0))
                .isCloseTo(6.02214e17, withinPercentage(1e-3));
        assertThat(Read.refusal(Kind.COLUMN_TRACK, "time,lat,lon,column_anomaly_molec_cm2" + AT + "50,19,0.01\n")
                        .option())
                .isEqualTo("unit.column_anomaly_molec_cm2");
    }

    @Test
    void aSoundingNeedsItsPositionAndAStationMayBeGivenOne() {
        String columns = "time,XCH4 (ppm)" + AT + "1.875\n";
        assertThat(Read.of(Kind.COLUMN_STATION, columns, "lat=50", "lon=19").lines())
                .containsExactly("2022-06-14T10:00:00Z 50.0 19.0 1875.0");
        assertThat(Read.refusal(Kind.SATELLITE, columns).option()).isEqualTo("column.lat");
    }

    @Test
    void isotopesNeedOneOfTheDeltas() {
        assertThat(Read.of(Kind.ISOTOPES, "time,CH4 [ppb],δD-CH4 [‰]" + AT + "2100,-99\n")
                        .lines())
                .containsExactly("2022-06-14T10:00:00Z 2.1 -99.0");
        assertThat(Read.refusal(Kind.ISOTOPES, "time,CH4 [ppb]" + AT + "2100\n"))
                .hasMessageContaining("kind=in-situ");
    }
}

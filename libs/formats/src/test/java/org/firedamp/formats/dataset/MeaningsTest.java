package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.formats.samples.Kind.IN_SITU;
import static org.firedamp.formats.samples.Kind.SHAFT_RATES;
import static org.firedamp.formats.samples.Kind.SHAFT_SENSORS;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a header's datum, a neighbouring column or a cell's own unit says about a value. */
class MeaningsTest {
    private static final String FANS = "time,Wentylator,ch4_percent,airflow_m3_min\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Height [m a.s.l.]            |       | ALTITUDE_M | 1000
            Wysokość [m n.p.m.]          |       | ALTITUDE_M | 1000
            Height (ft above sea level)  |       | ALTITUDE_M | 304.8
            Height (MSL) [m]             |       | ALTITUDE_M | 1000
            Height                       | m asl | ALTITUDE_M | 1000
            Altitude [m AGL]             |       | HEIGHT_M   | 1000
            Altitude [ft AGL]            |       | HEIGHT_M   | 304.8
            alt_ft_agl                   |       | HEIGHT_M   | 304.8
            """)
    void theDatumPicksTheColumn(String header, String unit, Column column, double metres) {
        String units = unit == null ? "" : ",ppm," + unit + "\n";
        Read read = Read.of(IN_SITU, "time,ch4_ppm," + header + "\n" + units + "2022-06-14T08:00Z,2,1000\n");

        assertThat(read.rows().columns()).containsExactlyInAnyOrder(Column.CH4_PPM, column);
        assertThat(read.rows().number(column, 0)).isCloseTo(metres, within(1e-3));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void anAltitudeNamedAsTheHeightIsWarnedOf() {
        Read read = Read.of(IN_SITU, "time,ch4_ppm,Z [ft a.s.l.]\n2022-06-14T08:00Z,2,1000\n", "column.height_m=Z");

        assertThat(read.rows().number(Column.HEIGHT_M, 0)).isCloseTo(304.8, within(1e-3));
        assertThat(read.warnings()).contains("says above sea level", "column.altitude_m");
    }

    @Test
    void hemispheresGiveTheSigns() {
        Read read = Read.of(IN_SITU, """
                time,ch4_ppm,lat,NS,lon,E/W
                2022-06-14T08:00Z,2,23.5,S,148.25,E
                2022-06-15T08:00Z,2,39.5,N,80.25,W
                2022-06-16T08:00Z,2,-39.5,N,80.25,
                """);

        assertThat(read.lines())
                .containsExactly(
                        "2022-06-14T08:00:00Z -23.5 148.25 2.0",
                        "2022-06-15T08:00:00Z 39.5 -80.25 2.0",
                        "2022-06-16T08:00:00Z NaN NaN 2.0");
        assertThat(read.warnings()).contains("hemisphere is missing").doesNotContain("not read");
    }

    @Test
    void theCellsGiveTheUnitThatTheHeaderLacks() {
        Read read = Read.of(SHAFT_SENSORS, """
                time,CH4,airflow
                2022-06-14T08:00Z,0.3%,200 m3/s
                2022-06-14T08:01Z,0.003,200 m3/s
                """, "source=a");

        Observations rows = read.rows();
        assertThat(rows.number(Column.CH4_PERCENT, 0)).isCloseTo(0.3, within(1e-6));
        assertThat(rows.number(Column.AIRFLOW_M3_MIN, 0)).isCloseTo(12_000, within(1e-3));
        assertThat(rows.number(Column.CH4_PERCENT, 1)).isNaN();
        assertThat(read.warnings()).contains("lacks the unit");
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 4000", "5000, 5000, 4000", "5000, 5000, 10000", "5000, 500, 4000"})
    void twoFansAreNotAveraged(int minutes, int minutesOfSecond, int secondFlow) {
        String file = FANS + minutes(minutes, "W1,0.3,10000") + minutes(minutesOfSecond, "W2,0.3," + secondFlow);

        assertThat(Read.refusal(SHAFT_SENSORS, file, "source=a"))
                .hasFieldOrPropertyWithValue("column", "Wentylator")
                .hasMessageContaining("with the total");
        assertThat(Read.of(SHAFT_SENSORS, file, "column.source=Wentylator")
                        .summary()
                        .sources())
                .containsExactly("W1", "W2");
    }

    @Test
    void twoSeriesOfRatesAreNotAveraged() {
        String file = "time,rate_kg_h\n" + minutes(20, "100") + minutes(20, "300");

        assertThat(Read.refusal(SHAFT_RATES, file, "source=a")).hasMessageContaining("has other values");
    }

    @Test
    void repeatedRowsAndAFewSlipsPass() {
        String rows = minutes(100, "W1,0.3,10000");

        assertThat(Read.of(SHAFT_SENSORS, FANS + rows + rows + minutes(5, "W1,0.4,10000"), "source=a")
                        .summary()
                        .rows())
                .isEqualTo(205);
    }

    private static String minutes(int count, String cells) {
        return IntStream.range(0, count)
                .mapToObj(
                        minute -> Instant.parse("2022-06-14T00:00:00Z").plusSeconds(60L * minute) + "," + cells + "\n")
                .collect(Collectors.joining());
    }
}

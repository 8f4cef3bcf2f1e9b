package org.firedamp.formats.dataset;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.formats.samples.Kind.IN_SITU;
import static org.firedamp.formats.samples.Kind.SHAFT_RATES;
import static org.firedamp.formats.samples.Kind.SHAFT_SENSORS;
import static org.firedamp.formats.samples.Kind.WIND;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {

    @Test
    void aBadValueNeverDropsTheOthersOfItsRow() {
        Read read = Read.of(
                IN_SITU,
                table(
                        "lat,lon,ch4_ppm,temperature",
                        "50,19,-999.99,20",
                        "0,0,1.9,-9999",
                        "95,341,fault,21",
                        "50,19,0,",
                        "50,19,9999,22",
                        "50,19,2.1,23",
                        ",,,"));

        assertThat(read.rows().numbers(Column.CH4_PPM)).containsExactly(NaN, 1.9, NaN, NaN, NaN, 2.1);
        assertThat(read.rows().numbers(Column.LAT)).containsExactly(50, NaN, NaN, 50, 50, 50);
        assertThat(read.rows().numbers(Column.LON)).containsExactly(19, NaN, -19, 19, 19, 19);
        assertThat(read.summary().columns().get(Column.TEMPERATURE_K).mean()).isCloseTo(294.65, within(1e-9));
        assertThat(read.skipped()).containsExactly(new SkippedRows("there is no usable value", 1, List.of(8L)));
        assertThat(read.warnings()).contains("fill value", "\"fault\"", "without a fix", "not a physical lat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ch4_ppm,pressure             | 2,97500    | PRESSURE_HPA  | 975
            ch4_ppm,pressure             | 2,97.5     | PRESSURE_HPA  | 975
            ch4_ppm,p                    | 2,999.9    | PRESSURE_HPA  | 999.9
            ch4_ppm,temp                 | 2,0        | TEMPERATURE_K | 273.15
            ch4_ppm,Height AGL (ft)      | 2,100      | HEIGHT_M      | 30.48
            ch4_ppm,Altitude in m        | 2,300      | ALTITUDE_M    | 300
            [CH4]_ppm,[CH4]d_ppm         | 2,2.04     | CH4_PPM       | 2.04
            CH4 (ppb),note               | -230,x     | CH4_PPM       | -0.23
            ch4_ppm,H2O [%]              | 2,1.5      | H2O_PPM       | 15000
            """)
    void recognisesColumnsAndTheirUnits(String header, String row, Column column, double expected) {
        assertThat(Read.of(IN_SITU, table(header, row)).rows().number(column, 0))
                .isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IN_SITU       | CH4                          | 1.9          | unit.ch4_ppm
            IN_SITU       | CH4 [mg/m3]                  | 1.3          | unit.ch4_ppm
            IN_SITU       | ch4_ppm                      | 1950         | unit.ch4_ppm
            IN_SITU       | CH4 [ppb]                    | 1.95         | unit.ch4_ppm
            IN_SITU       | CH4 [ppm],Methane [ppm]      | 1.9,2        | column.ch4_ppm
            IN_SITU       | gas                          | 1.9          | column.ch4_ppm
            IN_SITU       | ch4_ppm,temperature_k        | 2,20         | unit.temperature_k
            IN_SITU       | ch4_ppm,temperature          | 2,68         | unit.temperature_k
            IN_SITU       | ch4_ppm,lat,lon              | 2,151,-33    | column.lat
            IN_SITU       | ch4_ppm                      | "1,950"      | decimalMark
            WIND          | ws                           | 5            | column.wind_from_deg
            SHAFT_SENSORS | ch4_percent,airflow          | 0.2,13000    | unit.airflow_m3_min
            SHAFT_SENSORS | ch4_percent,Flow [Nm3/min]   | 0.2,13000    | unit.airflow_m3_min
            SHAFT_SENSORS | ch4_percent,airflow_m3_min   | 0.2,780000   | unit.airflow_m3_min
            SHAFT_SENSORS | ch4_percent,airflow_m3_min   | fault,13000  | column.ch4_percent
            SHAFT_SENSORS | ch4_percent,airflow_m3_min,p [Pa] | 0.2,13000,2500 | unit.pressure_hpa
            IN_SITU       | ch4_ppm,P (mbars)            | 2,240        | unit.pressure_hpa
            SHAFT_RATES   | rate_kg_h                    | 900          | column.end
            """)
    void refusesAGuessAndNamesWhatSettlesIt(Kind kind, String header, String row, String option) {
        assertThat(Read.refusal(kind, table(header, row), "source=a"))
                .hasFieldOrPropertyWithValue("option", option)
                .hasMessageContaining(option);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IN_SITU       | ch4_ppm,height                        | 2,50     | was read in m
            IN_SITU       | ch4_ppm,height_above_takeoff(feet)    | 2,50     | above take-off
            IN_SITU       | ch4_ppm,CO2                           | 2,420    | was left out
            IN_SITU       | ch4_ppm,lat,lon                       | 2,19,50  | swapped
            IN_SITU       | ch4_ppm,battery                       | 2,12     | not read: "battery"
            IN_SITU       | ch4_ppm,Tw [C]                        | 2,12     | not read: "Tw [C]"
            WIND          | ws,wd                                 | 5,270    | no height
            SHAFT_SENSORS | ch4_percent,airflow_m3_min            | 0.2,220  | as if in m3/s
            SHAFT_SENSORS | ch4_percent,airflow_m3_min            | 0.002,9000 | fractions of 1
            """)
    void warnsOfWhatItAssumesOrDoubts(Kind kind, String header, String row, String warning) {
        assertThat(Read.of(kind, table(header, row), "source=a").warnings()).contains(warning);
    }

    @Test
    void ninesAreAFillValueOnlyWhereTheyAreImplausible() {
        Observations rows = Read.of(
                        SHAFT_SENSORS, table("ch4_percent,airflow_m3_min", "99.9,9999", "0.2,99999"), "source=a")
                .rows();

        assertThat(rows.numbers(Column.CH4_PERCENT)).containsExactly(NaN, 0.2);
        assertThat(rows.numbers(Column.AIRFLOW_M3_MIN)).containsExactly(9999, NaN);
    }

    @Test
    void optionsSettleColumnsAndUnits() {
        Read read = Read.of(
                IN_SITU,
                table("gas,Altitude,pressure,x", "1950,100,3,400"),
                "column.ch4_ppm=GAS",
                "unit.ch4_ppm=ppm",
                "column.height_m=Altitude",
                "unit.height_m=ft",
                "column.pressure_hpa=none",
                "column.co2_ppm=#5",
                "unit.co2_ppm=ppm");

        assertThat(read.lines()).containsExactly("2022-06-14T08:00:00Z 30.48 1950.0 400.0");
    }

    @Test
    void windComponentsPointWhereTheAirGoes() {
        Read read =
                Read.of(WIND, table("u [m/s],v [m/s]", "5,0", "0,-2", "0,0", ",1"), "lat=50", "lon=19", "heightM=10");

        assertThat(read.lines())
                .containsExactly(
                        "2022-06-14T08:00:00Z 50.0 19.0 10.0 5.0 270.0",
                        "2022-06-14T08:00:01Z 50.0 19.0 10.0 2.0 0.0",
                        "2022-06-14T08:00:02Z 50.0 19.0 10.0 0.0 NaN");
        assertThat(read.skipped()).containsExactly(new SkippedRows("there is no wind", 1, List.of(5L)));
    }

    @Test
    void theMeanOfDirectionsAroundNorthIsNorth() {
        Read read = Read.of(WIND, table("ws,wd", "5,-10", "5,12"));

        assertThat(read.summary().columns().get(Column.WIND_FROM_DEG).mean()).isCloseTo(1, within(1e-9));
    }

    @Test
    void bboxAndSignalSelectRowsAndTheFilesOwnHeightWins() {
        String lidar =
                table("lat,lon,height_m,ws,wd,CNR", "50,19,100,5,90,-10", "50,19,200,6,90,-30", "52,19,100,7,90,-10");

        Read read = Read.of(WIND, lidar, "bbox=18,49,20,51", "minCnrDb=-22", "heightM=2");

        assertThat(read.lines()).containsExactly("2022-06-14T08:00:00Z 50.0 19.0 100.0 5.0 90.0");
        assertThat(read.warnings()).contains("bbox", "minCnrDb", "in place of the option heightM");
        assertThat(Read.of(WIND, lidar).warnings()).contains("weaker than -22 dB");
    }

    @Test
    void twoShaftsAreNeverBookedToOneSource() {
        String file = table("Szyb,ch4_percent,airflow_m3_min", "iv,0.2,9000", "v,0.3,9000");

        assertThat(Read.refusal(SHAFT_SENSORS, file, "source=iv").option()).isEqualTo("column.source");
        assertThat(Read.of(SHAFT_SENSORS, file, "column.source=Szyb").summary().sources())
                .containsExactly("iv", "v");
    }

    @Test
    void shaftRatesAreConvertedOnceAndNeedAnInterval() {
        Read read = Read.of(SHAFT_RATES, """
                source,start,end,rate
                a,2022-06-14T08:00Z,2022-06-14T09:00Z,1.5
                a,2022-06-14T09:00Z,2022-06-14T09:00Z,1.5
                a,2022-06-14T09:00Z,2022-06-14T10:00Z,-1
                a,2022-06-14T09:00Z,2122-06-14T10:00Z,1
                """, "unit.rate_kg_h=t/h");

        assertThat(read.rows().numbers(Column.RATE_KG_H)).containsExactly(1500);
        assertThat(read.skipped()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"3", "7", "12"})
    void aCutLastLineIsSkipped(int cutBytes) {
        String whole =
                table("ch4_ppm,height_m", Collections.nCopies(60, "1.95,1250").toArray(String[]::new));

        Read read = Read.of(IN_SITU, whole.substring(0, whole.length() - cutBytes));

        assertThat(read.skipped()).containsExactly(new SkippedRows("the last line is cut", 1, List.of(61L)));
    }

    @Test
    void aRowSplitByADecimalCommaIsSkipped() {
        Observations rows =
                Read.of(IN_SITU, table("ch4_ppm,height_m", "1.9,50", "1,95,50")).rows();

        assertThat(rows.numbers(Column.HEIGHT_M)).containsExactly(50);
    }

    /** Puts a time, a second apart, before each row. */
    private static String table(String header, String... rows) {
        Instant start = Instant.parse("2022-06-14T08:00:00Z");
        return IntStream.range(0, rows.length)
                .mapToObj(row -> start.plusSeconds(row) + "," + rows[row] + "\n")
                .collect(Collectors.joining("", "time," + header + "\n", ""));
    }
}

package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is particular to one format. */
class InstrumentQuirksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PICARRO   | 963 .* 2.45       | 835 140.0 1.0 2.45                       | not steady           | 2.5
            PICARRO   | 963 .* 2.45.*     | 17347 140 1 2.45 2.5 410 1.5 50.1 18.6 2 | system error         | NaN
            PICARRO   | 1.0E.000     2.45 | 4.0 2.45                                 | MPVPosition differs  | 2.5
            PICARRO   | 2\\.[05]0E\\+00   | 0.00E+00                                 | moist air            | 2.45
            LOS_GATOS | 3, -1             | 2, -1                                    | Fit_Flag             | 2.0
            LOS_GATOS | CH4]d_ppm         | CO]d_ppm                                 | moist air            | 1.98
            AERIS     | ,1,240.02         | ,2,240.02                                | Inlet Number differs | 2.5125
            MEMO2     | ;k                | ;x                                       | not a known letter   | 9.0005
            ICARTT    | 20005             | -888888                                  | below its limit      | NaN
            """)
    void warnsOfWhatTheInstrumentSaysOfItself(
            InstrumentFile file, String pattern, String replacement, String warning, float lastPpm) {
        Read read = file.read(file.text.replaceAll(pattern, replacement));

        assertThat(file.read(file.text).warnings()).doesNotContain(warning);
        assertThat(read.warnings()).contains(warning);
        assertThat(Float.valueOf(
                        (float) read.rows().number(Column.CH4_PPM, read.rows().size() - 1)))
                .isEqualTo(Float.valueOf(lastPpm));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ICARTT    | 22, 1001             | 22, 2110            | only 1001
            ICARTT    | 22, 1001             | 220, 1001           | 220 lines
            ICARTT    | CH4_QCL_unc          | CH4_flask           | column.ch4_ppm
            ICARTT    | 1, 0.1, 1, 1, 1      | 1, 0.1, 1, 1        | Line 12
            ICARTT    | from 0000 UTC        | from local midnight | unit.time
            NASA_AMES | Time in UT seconds.* | Day of year         | unit.time
            NASA_AMES | Time in UT seconds.* | Pressure (hPa)      | unit.time
            NASA_AMES | '19005  2905'        | 19005               | Line 19
            WINDCUBE  | timezone=.*          | Comments=           | timezone
            GPX       | </trk></gpx>         | </tr                | cut
            GPX       | trkpt                | rtept               | no track points
            """)
    void refusesAGuessOrADamagedFile(InstrumentFile file, String pattern, String replacement, String cause) {
        assertThat(file.refusal(file.text.replaceAll(pattern, replacement))).hasMessageContaining(cause);
    }

    @Test
    void theSendersColumnWinsAndKeepsTheFormatsUnit() {
        InstrumentFile file = InstrumentFile.PICARRO;

        assertThat(file.read(file.text, "column.ch4_ppm=CH4").rows().number(Column.CH4_PPM, 0))
                .isEqualTo(1.96);
    }

    @Test
    void hourlyFilesJoinInAZipAndACutLastLineIsSkipped() {
        InstrumentFile file = InstrumentFile.PICARRO;
        String later = file.text.replace("16552008", "16552044");
        byte[] zip = Archives.zip("10.dat", file.text, "11.dat", later.substring(0, later.lastIndexOf("0E+00")));
        Read read = Read.of(file.kind, zip, file.options());

        assertThat(read.summary().rows()).isEqualTo(3);
        assertThat(read.skipped())
                .containsExactly(new SkippedRows("the last line is cut", 1, List.of(3L), List.of("11.dat")));
    }

    @Test
    void logsJoinedEndToEndReadAsOneUnlessEachHasADateOfItsOwn() {
        InstrumentFile licor = InstrumentFile.LI_7810;
        Read read = licor.read(
                licor.text + licor.text.replace("16552008", "16552044").replace("Warsaw", "Prague"));

        assertThat(read.summary().rows()).isEqualTo(4);
        assertThat(read.skipped()).isEmpty();
        assertThat(InstrumentFile.ICARTT
                        .refusal(InstrumentFile.ICARTT.text.repeat(2))
                        .line())
                .isEqualTo(26);
    }

    @Test
    void aLogWhoseEveryRowIsInvalidSaysWhy() {
        InstrumentFile file = InstrumentFile.LI_7810;

        assertThat(file.refusal(file.text.replaceAll("\t[04]\t2022", "\t256\t2022")))
                .hasMessageContaining("DIAG");
    }

    @Test
    void aGivenOriginReplacesThatOfAnAmesFile() {
        InstrumentFile file = InstrumentFile.ICARTT;

        assertThat(file.read(file.text, "unit.time=seconds since 2022-06-14T00:00+02:00")
                        .summary()
                        .start())
                .isEqualTo("2022-06-14T21:59:40Z");
    }

    @Test
    void aDronesHeightAboveTheGroundWinsWhereTheExportHasIt() {
        InstrumentFile file = InstrumentFile.AIRDATA;

        assertThat(file.read(file.text.replace(",,1", ",50,1")).rows().number(Column.HEIGHT_M, 2))
                .isCloseTo(15.24, within(1e-9));
    }

    @Test
    void aLidarsWeakGatesAreLeftOutOnRequest() {
        InstrumentFile file = InstrumentFile.FIRST_WINDCUBE;

        assertThat(file.read(file.text).warnings()).contains("less than half");
        assertThat(file.read(file.text, "minCnrDb=-22").lines()).containsExactly(file.rows.get(0));
    }

    @Test
    void aShaftLoggersAverageStandsFromTheStartOfItsInterval() {
        String log = """
                "TOA5","Shaft"
                "TIMESTAMP","RECORD","CH4_Avg","Flow_Avg"
                "TS","RN","%","m3/min"
                "","","Avg","Avg"
                "2022-06-14 11:00:00",1,0.2,12000
                "2022-06-14 12:00:00",2,0.3,12000
                """;

        assertThat(Read.of(Kind.SHAFT_SENSORS, log, "source=a", "timezone=UTC").lines())
                .containsExactly("2022-06-14T10:00:00Z a 0.2 12000.0", "2022-06-14T11:00:00Z a 0.3 12000.0");
    }

    @Test
    void aSonicsOwnAxesAreNotTakenForEastAndNorth() {
        String sonic = "time,Ux,Uy,Uz,Ts\n2022-06-14T10:00:00Z,3,0,0.1,21\n";

        assertThat(Read.refusal(Kind.WIND, sonic).option()).isEqualTo("column.wind_east_m_s");
        assertThat(Read.of(Kind.WIND, sonic, "column.wind_east_m_s=Ux", "column.wind_north_m_s=Uy")
                        .lines())
                .containsExactly("2022-06-14T10:00:00Z 3.0 270.0");
    }

    @Test
    void gpxLoadsNoEntity(@TempDir Path folder) throws IOException {
        InstrumentFile file = InstrumentFile.GPX;
        Path outside = Files.writeString(folder.resolve("height.txt"), "1234.5");
        String doctype = "<!DOCTYPE gpx [<!ENTITY h SYSTEM \"" + outside.toUri() + "\">]>\n<gpx ";

        assertThat(file.refusal(file.text.replace("<gpx ", doctype).replace("270.5", "&h;")))
                .hasMessageContaining("XML");
    }

    @Test
    void gpxCannotAskForMuchMemory() {
        InstrumentFile file = InstrumentFile.GPX;
        for (String excess : List.of(
                "<a>".repeat(60),
                "<!--" + "x".repeat(2 << 20) + "-->",
                IntStream.range(0, 5000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining()))) {
            assertThatExceptionOfType(LimitExceededException.class)
                    .isThrownBy(() -> file.read(file.text.replace("<trk>", excess + "<trk>")));
        }
    }
}

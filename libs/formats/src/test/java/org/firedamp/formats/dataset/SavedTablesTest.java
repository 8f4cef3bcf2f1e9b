package org.firedamp.formats.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.firedamp.formats.dataset.Archives.gzip;
import static org.firedamp.formats.dataset.Archives.workbookParts;
import static org.firedamp.formats.dataset.Archives.zip;
import static org.firedamp.formats.samples.Kind.SHAFT_SENSORS;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a table was saved, it reads as the clean one does. */
class SavedTablesTest {
    private static final ReadOptions OPTIONS = Read.options("source=a", "timezone=Europe/Warsaw");
    private static final List<String> EXPECTED =
            List.of("2022-06-14T08:00:00Z a 0.2 13621.0 293.65", "2022-06-14T08:01:00Z a 1.125 13544.0 293.15");
    private static final String HEADER = "time,ch4_percent,airflow_m3_min,temperature_k\n";
    private static final String FIRST = "2022-06-14T08:00:00Z,0.2,13621,293.65\n";
    private static final String SECOND = "2022-06-14T08:01:00Z,1.125,13544,293.15\n";
    private static final String CLEAN = HEADER + FIRST + SECOND;
    private static final String POLISH = """
            SPÓŁKA WĘGLOWA, szyb 5" wydechowy;;;;
            Metan;czujnik nr 7
            ;;;;
            Data;Godzina;Stężenie CH₄ [%];Wydatek powietrza [m³/min];Temperatura [°C]
            14.06.2022;10:00;0,20;13\u00a0621;20,5
            14.06.2022;10:01;1,125;13 544;20
            """;
    private static final String SHEET = """
            Raport

            Data i godzina|CH4 [%]|Wydatek [m3/min]|Temp
            d44726.416666666664|p0.002|13621|20.5
            d44726.41736111111|1.125|13 544|20
            """;

    static Stream<Named<byte[]>> savedWays() {
        return Stream.of(
                text("clean", CLEAN),
                text("byte-order mark", "\ufeff" + CLEAN),
                text("Windows line ends", CLEAN.replace("\n", "\r\n")),
                text("old Mac line ends", CLEAN.replace('\n', '\r')),
                text("no last line end", CLEAN.strip()),
                text("tabs", CLEAN.replace(',', '\t')),
                text("bars", CLEAN.replace(",", " | ")),
                text("aligned with blanks", CLEAN.replace(",", "   ")),
                text("separator line", "sep=;\n" + CLEAN.replace(',', ';')),
                text("separator after each cell", CLEAN.replace("\n", ",\n")),
                text("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                text("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
                text("grouped thousands", CLEAN.replaceAll("13(\\d{3})", "\"13,$1\"")),
                text("upper case", CLEAN.toUpperCase(Locale.ROOT)),
                text("rows out of order", HEADER + SECOND + FIRST),
                text("repeated header and empty rows", HEADER + FIRST + "\n,,,\n\ufeff" + HEADER + SECOND),
                text("comments", "# " + HEADER + HEADER + FIRST + "# restarted\n" + SECOND),
                text("row of units", "Time,CH4,Air flow,T\n,%,m3/min,K\n" + FIRST + SECOND),
                text("units in the cells", CLEAN.replace(",0.2,", ",0.2 %,")),
                text("unnamed time", CLEAN.replace("time,", ",")),
                text(
                        "a stray quote in a remark",
                        HEADER.replace("\n", ",note\n")
                                + FIRST.replace("\n", ",\"open\n")
                                + SECOND.replace("\n", ",ok\n")),
                text("Polish", POLISH),
                text("Polish with points between thousands", POLISH.replaceAll("13.(\\d{3})", "13.$1")),
                Named.of(
                        "Windows-1250",
                        POLISH.replace('₄', '4').replace('³', '3').getBytes(Charset.forName("windows-1250"))),
                Named.of("UTF-16", POLISH.getBytes(Charset.forName("UTF-16"))),
                Named.of("UTF-16 without a mark", POLISH.getBytes(Charset.forName("UTF-16LE"))),
                Named.of("gzip", gzip(CLEAN.getBytes(UTF_8))),
                Named.of("zip", zip("b.csv", HEADER + FIRST, "__MACOSX/._b.csv", "\0", "a.csv", HEADER + SECOND)),
                Named.of("workbook", zip(workbookParts("Notes|none", SHEET))));
    }

    @ParameterizedTest
    @MethodSource("savedWays")
    void readsAsTheCleanFile(byte[] file) {
        Read read = Read.of(SHAFT_SENSORS, file, OPTIONS);

        assertThat(read.lines()).isEqualTo(EXPECTED);
        assertThat(read.skipped()).isEmpty();
    }

    @Test
    void twoSheetsWithSuchATableNeedTheOption() {
        byte[] book = zip(workbookParts(SHEET.replace("13621", "9000"), SHEET));

        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> Read.of(SHAFT_SENSORS, book, OPTIONS))
                .withMessageContaining("sheet=");
        Read chosen = Read.of(SHAFT_SENSORS, book, OPTIONS.withDefault("sheet", "S1"));
        assertThat(chosen.lines()).isEqualTo(EXPECTED);
        assertThat(chosen.format()).isEqualTo("xlsx");
    }

    @Test
    void aSecondHeaderInAnotherOrderIsRefused() {
        String joined = CLEAN + "time,airflow_m3_min,ch4_percent,temperature_k\n2022-06-14T08:02:00Z,13500,0.2,293\n";

        assertThat(Read.refusal(SHAFT_SENSORS, joined, "source=a").line()).isEqualTo(4);
    }

    @Test
    void rowsSkippedInAZipNameTheirFiles() {
        Read read = Read.of(
                SHAFT_SENSORS,
                zip("a.csv", HEADER + "?,1,1,290\n" + FIRST, "b.csv", HEADER + SECOND + "?,1,1,290\n"),
                OPTIONS);

        assertThat(read.skipped().get(0).firstFiles()).containsExactly("a.csv", "b.csv");
        assertThat(read.warnings()).contains("lines 2 of \"a.csv\", 3 of \"b.csv\"");
    }

    @Test
    void aRefusalInAZipNamesItsFile() {
        byte[] files = zip("a.csv", CLEAN, "b.csv", CLEAN.replace("airflow_m3_min", "x"));

        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> Read.of(SHAFT_SENSORS, files, OPTIONS))
                .withMessageContainingAll("b.csv", "column.airflow_m3_min");
    }

    private static Named<byte[]> text(String name, String text) {
        return Named.of(name, text.getBytes(UTF_8));
    }
}

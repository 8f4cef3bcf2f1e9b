package org.firedamp.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final HeaderRule HAS_VALUE = header -> header.has("value");

    @Provide
    Arbitrary<String> languages() {
        return Arbitraries.of("en", "pl", "de", "fr", "de-CH", "sv");
    }

    @Property(seed = "10", tries = 200)
    void numbersReadAsTheirLocaleWroteThem(
            @ForAll("languages") String language, @ForAll boolean grouped, @ForAll Random random) throws IOException {
        DecimalFormat format = new DecimalFormat(
                grouped ? "#,##0.###" : "0.###", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language)));
        List<Double> values = Stream.concat(
                        Stream.generate(() -> Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(11)))
                                                / (random.nextBoolean() ? 1000 : 1)
                                        + 0.0)
                                .limit(30),
                        Stream.of(0.5))
                .toList();
        String text =
                values.stream().map(value -> "a;" + format.format(value) + "\n").collect(Collectors.joining());

        assertThat(column("name;value\n" + text, table -> table.number(1))).isEqualTo(values);
    }

    @Property(seed = "11", tries = 30)
    void everyDoubleReadsBackExactly(@ForAll Random random) throws IOException {
        List<Double> values = random.longs(200)
                .mapToObj(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toList();
        String text = values.stream().map(value -> "a," + value + "\n").collect(Collectors.joining());

        assertThat(column("name,value\n" + text, table -> table.number(1))).isEqualTo(values);
    }

    @Property(seed = "12", tries = 20)
    void quotedTextSurvivesWhereverTheBufferEnds(@ForAll Random random) throws IOException {
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(12), 0, 7)
                        .mapToObj(i -> "\",\n\ró; ".substring(i, i + 1))
                        .collect(Collectors.joining("", "<", ">")))
                .limit(10_000)
                .toList();
        String text = texts.stream()
                .map(cell -> "1,\"" + cell.replace("\"", "\"\"") + "\"\r\n")
                .collect(Collectors.joining());

        assertThat(column("name,value\r\n" + text, table -> table.text(1))).isEqualTo(texts);
    }

    @Test
    void linesCountTitlesEmptyRowsAndBreaksInsideCells() throws IOException {
        assertThat(column("Title\r\n\r\nname,value\r\n\"a\r\nb\",1\r\n\r\nc,2", Table::line))
                .containsExactly(4L, 7L);
    }

    @Test
    void whatIsNoNumberIsMissingNotPartlyRead() throws IOException {
        String cells = String.join(
                "\nx;",
                "1.2.3",
                "12 34",
                "1e",
                "0x10",
                "5d",
                "<0,1",
                "1-2",
                "Infinity",
                "1e999",
                "-",
                ".",
                "14.06.2022");

        assertThat(column("name;value\nx;" + cells + "\n", table -> table.number(1)))
                .hasSize(12)
                .containsOnly(Double.NaN);
    }

    @Test
    void theDecimalMarkMayShowOnlyFarDownTheColumn() throws IOException {
        String text = "name;value\n" + "a;1,250\n".repeat(5000);

        assertThat(column(text + "a;0,5\n", table -> table.number(1))).startsWith(1.25);
        assertThat(column(text + "a;1,250,000\n", table -> table.number(1))).startsWith(1250.0);
        assertThat(column(text.getBytes(UTF_8), Map.of("decimalMark", "point"), table -> table.number(1)))
                .startsWith(1250.0);
        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> column(text, table -> table.number(1)))
                .withMessageContainingAll("Line 2", "value", "decimalMark");
    }

    @Test
    void theEncodingIsThatOfTheWholeFileUnlessGiven() throws IOException {
        String text = "name;value\nSPÓŁKA;1\nŚląsk;2\n";

        assertThat(column(text.getBytes(Charset.forName("windows-1250")), Map.of(), table -> table.text(0)))
                .containsExactly("SPÓŁKA", "Śląsk");
        assertThat(column(
                        text.getBytes(Charset.forName("ISO-8859-2")),
                        Map.of("encoding", "latin2"),
                        table -> table.text(0)))
                .containsExactly("SPÓŁKA", "Śląsk");
    }

    @Test
    void aFileWithoutTheHeaderIsToldWhatWasFound() {
        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> column("Report of the mine, June\nshaft;12CH4;flow;state\n1;2;3;ok\n", Table::line))
                .withMessageContainingAll("Line 2", "\"shaft\", \"12CH4\"");
    }

    private static <T> List<T> column(String text, Function<Table, T> cell) throws IOException {
        return column(text.getBytes(UTF_8), Map.of(), cell);
    }

    private static <T> List<T> column(byte[] bytes, Map<String, String> options, Function<Table, T> cell)
            throws IOException {
        Path file = Files.write(Files.createTempFile("firedamp-test", ""), bytes);
        try (Table table = Table.open(file, ReadOptions.parse(options), HAS_VALUE)) {
            List<T> cells = new ArrayList<>();
            while (table.next()) {
                cells.add(cell.apply(table));
            }
            return cells;
        } finally {
            Files.delete(file);
        }
    }
}

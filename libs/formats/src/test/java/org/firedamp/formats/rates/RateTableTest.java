package org.firedamp.formats.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RateTableTest {
    private static final Instant SEVEN = Instant.parse("2022-06-14T07:00:00Z");
    private static final Instant NINE = Instant.parse("2022-06-14T09:00:00Z");

    @TempDir
    Path folder;

    @Test
    void explainsEachRowThatItSkips() throws IOException {
        RateTable table = read("""
                source,start,end,rate_kg_h,sigma_kg_h
                a,2022-06-14T07:00:00Z,2022-06-14T09:00:00Z,874,349
                b,2022-06-14T07:00:00Z,2022-06-14T09:00:00Z,12.5,
                a,2022-06-14T09:00:00Z,2022-06-14T07:00:00Z,874,349
                a,2022-06-15T07:00:00Z,2022-06-15T09:00:00Z,n/a,349
                a,2022-06-16T07:00:00Z,2022-06-16T09:00:00Z,-9999,349
                """, Map.of());

        assertThat(table.rates())
                .containsExactly(new Rate(2, "a", SEVEN, NINE, 874, 349.0), new Rate(3, "b", SEVEN, NINE, 12.5, null));
        assertThat(table.skipped())
                .containsExactly(
                        new SkippedRows("the end is before the start", 1, List.of(4L)),
                        new SkippedRows("the rate is missing or is not a number", 2, List.of(5L, 6L)));
    }

    @Test
    void readsAPolishTableInTonnesAndLocalTime() throws IOException {
        RateTable table = read("""
                Emisja metanu, czerwiec

                Od;Do;Emisja [t/h];Niepewność [t/h]
                14.06.2022 09:00;14.06.2022 11:00;1,250;0,25
                """, Map.of("source", "a", "timezone", "Europe/Warsaw"));

        assertThat(table.rates()).containsExactly(new Rate(4, "a", SEVEN, NINE, 1250, 250.0));
    }

    @Test
    void aYearHasTheHoursOfItsCalendar() throws IOException {
        RateTable table = read("""
                source,start,end,rate (kt/yr)
                a,2020-01-01T00:00Z,2021-01-01T00:00Z,8.784
                a,2021-01-01T00:00Z,2022-01-01T00:00Z,8.76
                """, Map.of());

        assertThat(table.rates())
                .hasSize(2)
                .allSatisfy(rate -> assertThat(rate.rateKgPerHour()).isCloseTo(1000, within(1e-9)));
    }

    @Test
    void refusesARateWithoutAUnit() {
        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> read("source,start,rate\na,2022-06-14T07:00Z,5\n", Map.of()))
                .satisfies(e -> assertThat(e.option()).isEqualTo("unit.rate_kg_h"));
    }

    @Test
    void refusesASourceThatContradictsTheFile() {
        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> read("source,start,rate_kg_h\na,2022-06-14T07:00Z,5\n", Map.of("source", "b")))
                .withMessageContaining("Line 2");
    }

    private RateTable read(String text, Map<String, String> options) throws IOException {
        return RateTable.read(Files.writeString(folder.resolve("rates"), text), ReadOptions.parse(options));
    }
}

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
import java.util.Objects;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.rates.StatedEstimate.Labels;
import org.firedamp.formats.rates.StatedEstimate.Scope;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;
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

        assertThat(table.estimates()).containsExactly(stated(2, "a", 874, 349.0), stated(3, "b", 12.5, null));
        assertThat(table.findings().skipped())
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

        assertThat(table.estimates()).containsExactly(stated(4, "a", 1250, 250.0));
    }

    @Test
    void aYearHasTheHoursOfItsCalendar() throws IOException {
        RateTable table = read("""
                source,start,end,rate (kt/yr)
                a,2020-01-01T00:00Z,2021-01-01T00:00Z,8.784
                a,2021-01-01T00:00Z,2022-01-01T00:00Z,8.76
                """, Map.of());

        assertThat(table.estimates())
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

    @Test
    void theNarrowestThatARowNamesIsWhatItIsOf() throws IOException {
        RateTable table = read("""
                source,facility,region,start,rate_kg_h,method,flight
                a + b; a,mine,basin,2022-06-14T07:00Z,1,kriging,F1
                ,mine,basin,2022-06-14T07:00Z,2,,F1
                ,,basin,2022-06-14T07:00Z,3,,
                ,,,2022-06-14T07:00Z,4,,
                """, Map.of());

        assertThat(table.estimates())
                .extracting(StatedEstimate::scope)
                .containsExactly(
                        new Scope(List.of("a", "b"), null, null),
                        new Scope(List.of(), "mine", null),
                        new Scope(List.of(), null, "basin"));
        assertThat(table.estimates().get(0).labels()).isEqualTo(new Labels("kriging", "F1", null));
        assertThat(table.findings().warnings())
                .anyMatch(warning -> warning.contains("line 3") && warning.contains("whole facility"));
        assertThat(table.findings().rowsSkipped()).isOne();
    }

    @Test
    void aShaftsRateDoesNotPassAsItsMinesNorAMinesAsItsRegions() throws IOException {
        String row = ",start,rate_kg_h\na,b,2022-06-14T07:00Z,5\n";

        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> read("facility,shaft" + row, Map.of()))
                .withMessageContaining("column.source");
        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> read("region,mine" + row, Map.of()))
                .withMessageContaining("column.facility");
        assertThat(read("facility,shaft" + row, Map.of("column.source", "shaft"))
                        .estimates()
                        .get(0)
                        .scope()
                        .sources())
                .containsExactly("b");
    }

    @Test
    void anIntervalKeepsItsSkewAndMustEncloseTheRate() throws IOException {
        RateTable table = read("""
                source,start,rate (t/h),sigma (kg/h),lower95,upper95
                a,2022-06-14T07:00Z,2,,1,4.92
                a,2022-06-15T07:00Z,2,500,1,4
                a,2022-06-16T07:00Z,2,,0.5,0.7
                """, Map.of());

        UncertainRate skewed = Objects.requireNonNull(table.estimates().get(0).error());
        assertThat(skewed.sigmaKgPerHour()).isCloseTo(1000, within(0.1));
        assertThat(table.estimates().get(1).error()).isEqualTo(new UncertainRate(2000, 500, 1000, 4000));
        assertThat(table.estimates().get(2).error()).isNull();
        assertThat(table.findings().warnings())
                .anyMatch(warning -> warning.contains("line 4") && warning.contains("do not enclose"));
    }

    @Test
    void aMoleOfMethaneASecondIsSixteenGrams() throws IOException {
        RateTable table = read("region,start,rate (molec./s)\nbasin,2022-06-14T07:00Z,6.02214076E26\n", Map.of());

        assertThat(table.estimates().get(0).rateKgPerHour()).isCloseTo(16.043 * 3600, within(1e-6));
    }

    private static StatedEstimate stated(long line, String source, double kgPerHour, @Nullable Double sigma) {
        return new StatedEstimate(
                line,
                new Scope(List.of(source), null, null),
                SEVEN,
                NINE,
                kgPerHour,
                sigma == null ? null : UncertainRate.normal(kgPerHour, sigma),
                Labels.NONE);
    }

    private RateTable read(String text, Map<String, String> options) throws IOException {
        return RateTable.read(
                Files.writeString(folder.resolve("rates"), text), ReadOptions.parse(options), RateTable.Defaults.NONE);
    }
}

package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.formats.samples.Kind.IN_SITU;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    private static final ZoneId WARSAW = ZoneId.of("Europe/Warsaw");
    private static final String IN_WARSAW = "timezone=Europe/Warsaw";
    private static final Instant AUTUMN = Instant.parse("2022-10-30T01:00:00Z");
    private static final Instant SPRING = Instant.parse("2022-03-27T01:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time                 | 2022-06-14T15:10:00+02:00
            time                 | 2022-06-14 13:10:00+00
            time                 | 2022-06-14 18:40:00 +0530
            time                 | 2022-06-14 13:10:00 UTC
            time                 | 2022-06-14 15:10 CEST
            time                 | 2022-06-14T15:10+02:00[Europe/Warsaw]
            time                 | 2022/06/14 15:10
            time                 | 20220614T131000Z
            time                 | 20220614151000
            time                 | 14.06.22 15:10
            time                 | 14/06/2022 15:10:00,000
            time                 | 6/14/2022 3:10:00 PM
            time                 | 14-Jun-2022 15:10
            time                 | June 14, 2022 15:10
            time                 | Tue, 14 Jun 2022 13:10:00 GMT
            czas                 | 14 czerwca 2022 15:10
            time                 | 1655212200
            time                 | 1655212200000
            time                 | 44726,63194
            Time (UTC)           | 2022-06-14 13:10
            Time (UTC+1)         | 2022-06-14 14:10
            date;time            | 2022-06-14;15:10
            date;time            | 44726;0.631944444
            Date_Loc;Time_Loc;Date_UTC;Time_UTC | 2022-06-14;09:10;2022-06-14;13:10
            time;logged          | 12.5;2022-06-14T13:10Z
            """)
    void readsTheUsualSpellings(String header, String cells) {
        Read read = Read.of(IN_SITU, header + ";ch4_ppm\n" + cells + ";2\n", IN_WARSAW);

        assertThat(read.summary().start()).hasToString("2022-06-14T13:10:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time      | 2022-06-14 15:10                    | heightM=1              | timezone
            time      | 01/02/2022 15:10                    | timezone=UTC           | dateOrder
            time      | 22/06/14 15:10                      | timezone=UTC           | dateOrder
            time      | 06/14/2022 15:10                    | dateOrder=dmy          | dateOrder
            time      | 2022-03-27 02:30                    | timezone=Europe/Warsaw | timezone
            time      | 36000                               | timezone=UTC           | unit.time
            time      | 15:10:00                            | timezone=UTC           | column.date
            time      | 1.65521E+12                         | timezone=UTC           | column.time
            gps;clock | 2022-06-14T13:10Z;2022-06-14T13:11Z | timezone=UTC           | column.time
            """)
    void refusesAGuessAndNamesWhatSettlesIt(String header, String cells, String given, String option) {
        assertThat(Read.refusal(IN_SITU, header + ";ch4_ppm\n" + cells + ";2\n", given))
                .hasFieldOrPropertyWithValue("option", option);
    }

    @Test
    void aLaterDateShowsTheOrderOfTheEarlierOnes() {
        Read read = Read.of(IN_SITU, "time,ch4_ppm\n02/01/2022 00:00,2\n02/13/2022 00:00,2\n", "timezone=UTC");

        assertThat(read.summary().start()).hasToString("2022-02-01T00:00:00Z");
    }

    @Test
    void countsFromAGivenOrigin() {
        Read read = Read.of(IN_SITU, "time,ch4_ppm\n36000.5,2\n", "unit.time=seconds since 2022-06-14T00:00Z");

        assertThat(read.summary().start()).hasToString("2022-06-14T10:00:00.500Z");
    }

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.of(
                "uuuu-MM-dd'T'HH:mm:ss.SSSXXX",
                "d.M.uuuu H:mm:ss,SSS Z",
                "MMM d, uuuu h:mm:ss.SSS a O",
                "uuuuMMdd_HHmmss.SSSX");
    }

    @Property(seed = "5", tries = 200)
    void agreesWithJavaTime(
            @ForAll @LongRange(min = 0, max = 4_000_000_000_000L) long millis, @ForAll("patterns") String pattern) {
        String time = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                .format(Instant.ofEpochMilli(millis).atZone(WARSAW));

        assertThat(Read.of(IN_SITU, "time;ch4_ppm\n" + time + ";2\n").rows().epochMillis())
                .containsExactly(millis);
    }

    @Provide
    Arbitrary<Integer> stepsMin() {
        return Arbitraries.of(1, 10, 30, 60);
    }

    @Property(seed = "6", tries = 150)
    void localTimeCrossesBothClockChanges(
            @ForAll boolean autumn,
            @ForAll boolean newestFirst,
            @ForAll("stepsMin") int stepMin,
            @ForAll @IntRange(min = 1, max = 3) int rowsPerTime,
            @ForAll @IntRange(min = 2, max = 5) int hoursBefore) {
        Instant start = (autumn ? AUTUMN : SPRING).minusSeconds(hoursBefore * 3600L);
        List<String> rows = localRows(start, 8 * 60 / stepMin, stepMin, rowsPerTime);
        if (newestFirst) {
            Collections.reverse(rows);
        }

        Read read = readLocal(rows);

        assertThat(read.summary().rows()).isEqualTo(rows.size());
        assertEachRowIsAtItsMinute(read.rows(), start);
    }

    @ParameterizedTest
    @CsvSource({"-90, 45", "30, 60", "-30, 60"})
    void aRecordMayBeginOrEndInTheRepeatedHour(int startMin, int minutes) {
        Instant start = AUTUMN.plusSeconds(startMin * 60L);

        Read read = readLocal(localRows(start, minutes, 1, 1));

        assertThat(read.summary().rows()).isEqualTo(minutes);
        assertEachRowIsAtItsMinute(read.rows(), start);
    }

    @Property(seed = "8", tries = 40)
    void rowsOutOfOrderInTheRepeatedHourAreNeverPlacedByAGuess(@ForAll long seed, @ForAll boolean sortedByClock) {
        Instant start = AUTUMN.minusSeconds(3 * 3600);
        List<String> rows = localRows(start, 36, 10, 1);
        Collections.shuffle(rows, new Random(seed));
        if (sortedByClock) {
            Collections.sort(rows);
        }

        Read read = readLocal(rows);

        assertEachRowIsAtItsMinute(read.rows(), start);
        assertThat(read.warnings()).contains("Skipped 12 rows", "comes twice");
    }

    /** Each row's CO2 is the minutes since the start. */
    private static List<String> localRows(Instant start, int times, int stepMin, int rowsPerTime) {
        List<String> rows = new ArrayList<>();
        for (int minute = 0; minute < times * stepMin; minute += stepMin) {
            String local = start.plusSeconds(minute * 60L)
                    .atZone(WARSAW)
                    .toLocalDateTime()
                    .toString();
            rows.addAll(Collections.nCopies(rowsPerTime, local + ",2," + minute + "\n"));
        }
        return rows;
    }

    private static Read readLocal(List<String> rows) {
        return Read.of(IN_SITU, "time,ch4_ppm,co2_ppm\n" + String.join("", rows), IN_WARSAW);
    }

    private static void assertEachRowIsAtItsMinute(Observations rows, Instant start) {
        assertThat(IntStream.range(0, rows.size()))
                .isNotEmpty()
                .allMatch(row ->
                        rows.time(row).equals(start.plusSeconds(Math.round(rows.number(Column.CO2_PPM, row) * 60))));
    }
}

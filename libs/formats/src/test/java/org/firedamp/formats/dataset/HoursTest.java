package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.formats.samples.Kind.IN_SITU;
import static org.firedamp.formats.samples.Kind.SHAFT_RATES;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times of day in a column of their own, ranges of hours, and the intervals of rates. Rows are parted by "&". */
class HoursTest {
    private static final String IN_WARSAW = "timezone=Europe/Warsaw";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Data;Godzina    | 13.06.2022;06:00-07:00 & 13.06.2022;07:00-08:00            | 13T04:00 13T05:00
            Data;Godzina    | 13.06.2022;06:00 - 07:00                                   | 13T04:00
            Data;Godzina    | 13.06.2022;06:00–07:00 & 13.06.2022;23:00–24:00            | 13T04:00 13T21:00
            Data;Godzina    | 13.06.2022;23:00-00:00 & 14.06.2022;00:00-01:00            | 13T21:00 13T22:00
            Data;Godzina    | 13.06.2022;6-7 & 13.06.2022;7-8                            | 13T04:00 13T05:00
            Data;Godzina    | 13.06.2022;6.00-7.00 & 13.06.2022;7.00-8.00                | 13T04:00 13T05:00
            Czas            | 2022-06-13 06:00-07:00 & 2022-06-13 07:00-08:00            | 13T04:00 13T05:00
            Czas            | 2022-06-13 06:00-07:00 UTC & 2022-06-13 07:00-08:00 UTC    | 13T06:00 13T07:00
            time            | 2022-06-13T06:00:00-07:00 & 2022-06-13T07:00:00-08:00      | 13T13:00 13T15:00
            time            | 2022-06-13T06:00-07:00                                     | 13T13:00
            time            | 2022-06-13 06:00 -07:00                                    | 13T13:00
            time            | 2022-06-13 06:00-07:00 & 2022-06-13 07:00-07:00            | 13T13:00 13T14:00
            date;time       | 2022-06-13;06:00-07:00 & 2022-06-13;06:10-07:00            | 13T13:00 13T13:10
            Data;Godzina    | 13.06.2022;00.15 & 13.06.2022;00.30                        | 12T22:15 12T22:30
            Data;Godzina    | 13.06.2022;10.45 & 13.06.2022;11.00                        | 13T08:45 13T09:00
            Data;Godzina    | 13.06.2022;0 & 13.06.2022;1 & 13.06.2022;23                | 12T22:00 12T23:00 13T21:00
            Data;Godzina    | 13.06.2022;1 & 13.06.2022;2 & 13.06.2022;24                | 12T22:00 12T23:00 13T21:00
            Date;Hour       | 44725;0 & 44725;5                                          | 12T22:00 13T03:00
            Date;Time       | 44725;0 & 44725;5                                          | 12T22:00 13T03:00
            Data;Godzina    | 13.06.2022;22:00 & ;23:00 & 14.06.2022;00:00 & ;01:00      | 13T20:00 13T21:00 13T22:00 13T23:00
            Data;Godzina    | 14.06.2022;01:00 & ;00:00 & 13.06.2022;23:00 & ;22:00      | 13T20:00 13T21:00 13T22:00 13T23:00
            Data;Godzina    | 13.06.2022;22:00 & ;23:00 & ;00:00 & ;01:00                | 13T20:00 13T21:00
            Data;Godzina    | 30.10.2022;01:00 & ;02:00 & ;02:00 & ;03:00                | 29T23:00 30T00:00 30T01:00 30T02:00
            Date;Time;AM/PM | 6/13/2022;12:10;AM & 6/13/2022;12:10;PM & 6/13/2022;3:10;PM | 12T22:10 13T10:10 13T13:10
            time;           | 6/13/2022 3:10;p.m. & 6/13/2022 3:11;                      | 13T13:10
            time;tz         | 2022-10-30 02:30;CET & 2022-10-30 02:30;CEST               | 30T00:30 30T01:30
            time;UTC offset | 2022-06-13 10:00;-7 & 2022-06-13 10:00;5.5                 | 13T04:30 13T17:00
            time;zone       | 2022-06-13 10:00;America/Denver & 2022-06-13 10:00;+01:00  | 13T09:00 13T16:00
            time;zone       | 2022-06-13 10:00;3                                         | 13T08:00
            Time (UTC);tz   | 2022-06-13 10:00;CEST                                      | 13T10:00
            Data;Czas pracy | 13.06.2022;24 & 14.06.2022;23                              | 12T22:00 13T22:00
            """)
    void placesEachRow(String header, String rows, String utc) {
        Observations read =
                Read.of(IN_SITU, table(header + ";ch4_ppm", rows), IN_WARSAW).rows();

        assertThat(IntStream.range(0, read.size()).mapToObj(row -> brief(read.time(row))))
                .containsExactly(utc.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Godzina     | 13.06.2022;06:00-07:00 & 14.06.2022;06:00-07:00 | offset from UTC
            Godzina     | 13.06.2022;1 & 13.06.2022;2                     | 0 to 23 or from 1 to 24
            Godzina     | 13.06.2022;0 & 13.06.2022;24                    | 0 to 23 or from 1 to 24
            Godzina     | 30.10.2022;24 & 30.10.2022;25                   | "25" is not understood
            Godzina     | 13.06.2022;10.25 & 13.06.2022;10.50             | decimal number
            Godzina     | 13.06.2022;0.5 & 13.06.2022;1.5                 | not understood
            Time        | 13.06.2022;10:00.5 & 13.06.2022;10:01.0         | not understood
            Time        | 13.06.2022;morning & 13.06.2022;noon            | not understood
            Sample time | 13.06.2022;6h00 & 13.06.2022;7h00               | same date
            """)
    void refusesATimeOfDayThatWouldBeAGuess(String column, String rows, String cause) {
        assertThat(Read.refusal(IN_SITU, table("Data;" + column + ";ch4_ppm", rows), IN_WARSAW))
                .hasFieldOrPropertyWithValue("column", column)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Data;Od;Do   | 13.06.2022;22:00;23:00 & 13.06.2022;23:00;00:00 | 13T20:00/13T21:00 13T21:00/13T22:00
            Data;Od;Do   | 13.06.2022;14;22 & ;22;6                        | 13T12:00/13T20:00 13T20:00/14T04:00
            Data;Od;Do   | 29.10.2022;22:00;06:00                          | 29T20:00/30T05:00
            Data;Od;Do   | 27.03.2022;01:00;03:00                          | 27T00:00/27T01:00
            Data;Godzina | 27.03.2022;1-2 & 27.03.2022;3-4                 | 27T00:00/27T01:00 27T01:00/27T02:00
            Data;Godzina | 30.10.2022;1-2 & ;2-3 & ;2-3 & ;3-4             | 29T23:00/30T00:00 30T00:00/30T01:00 30T01:00/30T02:00 30T02:00/30T03:00
            Data;Godzina | 13.06.2022;06:00-14:00 & 13.06.2022;23:00-24:00 | 13T04:00/13T12:00 13T21:00/13T22:00
            Data;Godzina | 13.06.2022;1 & 13.06.2022;24                    | 12T22:00/12T23:00 13T21:00/13T22:00
            Data od;Godzina od;Data do;Godzina do | 13.06.2022;06:00;15.06.2022;07:00 | 13T04:00/15T05:00
            time         | 2022-06-13T06:00Z & 2022-06-13T07:00Z & 2022-06-13T08:00Z & 2022-06-13T12:00Z | 13T06:00/13T07:00 13T07:00/13T08:00 13T08:00/13T09:00 13T12:00/13T13:00
            Data         | 29.10.2022 & 30.10.2022 & 31.10.2022            | 28T22:00/29T22:00 29T22:00/30T23:00 30T23:00/31T23:00
            """)
    void findsTheIntervalOfEachRate(String header, String rows, String utc) {
        Observations read = rates(header, rows).rows();

        List<String> intervals = IntStream.range(0, read.size())
                .mapToObj(row ->
                        brief(read.time(row)) + "/" + brief(Instant.ofEpochMilli((long) read.number(Column.END, row))))
                .toList();
        assertThat(intervals).containsExactly(utc.split(" ", -1));
    }

    @Test
    void saysThatAStepGaveTheIntervals() {
        assertThat(rates("time", "2022-06-13T06:00Z & 2022-06-13T07:00Z").warnings())
                .contains("taken as the start", "60 min");
    }

    @ParameterizedTest
    @CsvSource({
        "2022-06-13T06:00Z & 2022-06-13T07:00Z & 2022-06-13T07:20Z",
        "2022-06-01T06:00Z & 2022-06-08T06:00Z & 2022-06-15T06:00Z"
    })
    void refusesRatesWithNeitherEndsNorAStep(String rows) {
        assertThat(Read.refusal(SHAFT_RATES, table("time;rate_kg_h", rows), "source=a"))
                .hasFieldOrPropertyWithValue("option", "column.end");
    }

    private static Read rates(String header, String rows) {
        return Read.of(SHAFT_RATES, table(header + ";Emisja [kg/h]", rows), IN_WARSAW, "source=a");
    }

    private static String table(String header, String rows) {
        return header + "\n"
                + Arrays.stream(rows.split("&", -1))
                        .map(row -> row.strip() + ";2\n")
                        .collect(Collectors.joining());
    }

    private static String brief(Instant time) {
        return time.toString().substring(8, 16);
    }
}

package org.firedamp.formats.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.firedamp.formats.content.UnusableContentException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CfTimeTest {
    @ParameterizedTest
    @CsvSource({
        "hours since 1900-01-01 00:00:00.0, gregorian, 1051896, 2020-01-01T00:00:00Z",
        "seconds since 1970-1-1 0:00:00 0:00, '', 1571097600, 2019-10-15T00:00:00Z",
        "Seconds since 2021-06-30T15:20:22Z, standard, 0.627, 2021-06-30T15:20:22.627Z",
        "seconds since 1992-10-8 15:15:42.5 -6:00, '', 0, 1992-10-08T21:15:42.500Z",
        "minutes since 2022-06-14 12:00+0530, '', -30, 2022-06-14T06:00:00Z",
        "days since 2022-06-14 UTC, '', 0.25, 2022-06-14T06:00:00Z",
        "hours since 1-1-1 00:00:0.0, standard, 17067072, 1948-01-01T00:00:00Z",
        "hours since 1-1-1 00:00:0.0, proleptic_gregorian, 17067072, 1948-01-03T00:00:00Z",
        "days since 2022-06-01, julian, 0, 2022-06-14T00:00:00Z"
    })
    void readsTheUnitsThatFilesHave(String units, String calendar, double value, Instant expected) {
        assertThat(CfTime.parse(units, calendar).epochMillis(value)).isEqualTo((double) expected.toEpochMilli());
    }

    @ParameterizedTest
    @CsvSource({
        "days since 2000-01-01, noleap, real dates",
        "days since 2000-01-01, 360_day, real dates",
        "months since 2000-01-01, '', unit.time",
        "days since 2001-02-29, '', unit.time",
        "seconds since 2022-06-14 10:00 CEST, '', unit.time",
        "seconds, '', unit.time"
    })
    void refusesWhatIsNoRealDate(String units, String calendar, String remedy) {
        assertThatThrownBy(() -> CfTime.parse(units, calendar))
                .isInstanceOf(UnusableContentException.class)
                .hasMessageContaining(remedy);
    }
}

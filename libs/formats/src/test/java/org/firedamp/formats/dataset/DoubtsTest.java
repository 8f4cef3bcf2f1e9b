package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that are possible, but suggest a mistake. Each is warned of, and the right values are not. */
class DoubtsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IN_SITU        | ch4_ppm,lat,lon                 | 2,50.1,18.6     | 2,18.6,50.1      | Poland
            IN_SITU        | ch4_ppm,lat,lon                 | 2,-26.1,29.2    | 2,29.2,-26.1     | southern Africa
            IN_SITU        | ch4_ppm,lat,lon                 | 2,23.7,86.4     | 2,86.4,23.7      | India
            IN_SITU        | ch4_ppm,lat,lon                 | 2,37.5,-81.5    | 2,-81.5,37.5     | United States
            IN_SITU        | ch4_ppm,lat,lon                 | 2,-2.1,-79.9    | 2,-79.9,-2.1     | near a pole
            IN_SITU        | ch4_ppm,lat,lon                 | 2,57.0,1.8      | 2,0.874,0.325    | radians
            IN_SITU        | ch4_ppm,altitude_m,pressure_hpa | 2,1000,900      | 2,3281,900       | unit.altitude_m
            IN_SITU        | ch4_ppm                         | 60              | 6000             | as if in ppb
            IN_SITU        | ch4_ppm,co2_ppm                 | 2,410           | 2,0.041          | unit.co2_ppm
            IN_SITU        | ch4_ppm,h2o_ppm                 | 2,15000         | 2,1.5            | unit.h2o_ppm
            IN_SITU        | ch4_ppm,T (degC)                | 2,20            | 2,68             | degF
            ISOTOPES       | ch4_ppm,d13c_permil             | 2,-47           | 2,47             | sign
            COLUMN_STATION | xch4_ppb,lat,lon                | 1880,50.1,18.6  | 1880,-23.5,148.2 | below the horizon
            COLUMN_STATION | xch4_ppb,lat,lon                | 1880,78.9,-170  | 1880,-78.9,18.6  | below the horizon
            """)
    void warnsOnlyOfTheDoubtful(Kind kind, String header, String right, String doubtful, String warning) {
        String start = "time," + header + "\n2022-06-14T10:00:00Z,";

        assertThat(Read.of(kind, start + right + "\n").warnings()).doesNotContain(warning);
        assertThat(Read.of(kind, start + doubtful + "\n").warnings()).contains(warning);
    }

    @Test
    void aPositionMayMoveOnlyAsFastAsAnAircraft() {
        String track = "time,lat,lon\n2022-06-14T10:00:00Z,-17,179.95\n2022-06-14T10:01:00Z,-17,-179.95\n";

        assertThat(Read.of(Kind.POSITIONS, track).warnings()).isEmpty();
        assertThat(Read.of(Kind.POSITIONS, track.replace("01:00", "00:01")).warnings())
                .contains("(line 3) the position jumps");
    }

    @Test
    void aClockThatWasNeverSetIsNoticed() {
        assertThat(Read.of(Kind.POSITIONS, "time,lat,lon\n1980-01-06T00:00:09Z,50,19\n")
                        .warnings())
                .contains("not set");
    }
}

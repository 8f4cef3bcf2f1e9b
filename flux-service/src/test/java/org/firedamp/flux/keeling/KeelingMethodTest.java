package org.firedamp.flux.keeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.firedamp.flux.method.PreparedJob;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class KeelingMethodTest {
    /** A source of -50 ‰ in a background of 2 ppm and -47.5 ‰. */
    static Observations bags(long firstMillis, double... ch4Ppm) {
        return Observations.at(LongStream.range(0, ch4Ppm.length)
                        .map(i -> firstMillis + 60_000 * i)
                        .toArray())
                .numbers(Column.CH4_PPM, ch4Ppm)
                .numbers(
                        Column.D13C_PERMIL,
                        Arrays.stream(ch4Ppm)
                                .map(ppm -> (2 * -47.5 + (ppm - 2) * -50) / ppm)
                                .toArray())
                .build();
    }

    @Test
    void datasetsMakeOnePlotWithFlagsAndNoRate() {
        JsonNode outcome = new PreparedJob()
                .with("isotopes", bags(0, 2, 5))
                .with("isotopes", bags(600_000, 9, 20))
                .run(new KeelingMethod(), "{\"d13cErrorPermil\": 0.1}");

        assertThat(outcome.get("estimates").size()).isZero();
        assertThat(outcome.at("/diagnostics/0/d13c/interceptPermil").asDouble()).isCloseTo(-50, within(1e-6));
        assertThat(outcome.at("/diagnostics/0/d13c/silesianCoal/verdict").asString())
                .isEqualTo("inside");
        assertThat(outcome.at("/diagnostics/0/flags").findValuesAsString("code"))
                .containsExactly("few-samples");
        assertThat(outcome.at("/found/0").asString())
                .isEqualTo("4 samples of δ13C, from 2.00 to 20.00 ppm of methane.");
    }
}

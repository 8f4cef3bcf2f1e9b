package org.firedamp.service.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class QueryTest {

    @Provide
    Arbitrary<String> typed() {
        return Arbitraries.strings()
                .withCharRange(' ', '~')
                .withChars("łó°³%&=+")
                .ofMaxLength(20);
    }

    @Property(seed = "1")
    void anyTextSurvivesEncoding(@ForAll("typed") String name, @ForAll("typed") String value) {
        Map<String, String[]> read = QueryFilter.parse(QueryFilter.encode(Map.of(name, new String[] {value})));

        assertThat(read.get(name)).containsExactly(value);
    }

    @Test
    void aPercentSignThatStartsNoEscapeIsItself() {
        assertThat(QueryFilter.parse("column=CH4[%]&unit=%").values())
                .containsExactly(new String[] {"CH4[%]"}, new String[] {"%"});
    }

    @Property(seed = "2")
    void aTimeIsTheSameInstantInEveryZone(
            @ForAll @LongRange(max = 4_000_000_000_000L) long millis,
            @ForAll @IntRange(min = -48, max = 56) int quarterHours) {
        Instant instant = Instant.ofEpochMilli(millis);
        String written =
                instant.atOffset(ZoneOffset.ofTotalSeconds(quarterHours * 900)).toString();

        assertThat(Times.parse(written)).isEqualTo(instant);
        assertThat(Times.parse(written.replace('+', ' '))).isEqualTo(instant);
    }
}

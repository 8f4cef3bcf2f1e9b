package org.firedamp.inventory.facility;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SourceTest {
    private static final LocalDate FIRST = LocalDate.of(2020, 2, 27);
    private static final Instant MIDNIGHT = Instant.parse("2020-02-27T00:00:00Z");

    @Property(seed = "6", tries = 500)
    void aSourceIsActiveIfAnyHourOfTheWindowFallsOnItsDays(
            @ForAll @IntRange(min = 0, max = 3) int lastDay,
            @ForAll @IntRange(min = -30, max = 110) int startHour,
            @ForAll @IntRange(min = 0, max = 30) int hours) {
        Source source = new Source(
                "a",
                "a",
                "a",
                SourceType.OTHER,
                null,
                null,
                null,
                true,
                0,
                0,
                0,
                FIRST,
                FIRST.plusDays(lastDay),
                "a",
                null,
                List.of());
        Instant start = MIDNIGHT.plus(Duration.ofHours(startHour));

        assertThat(source.activeDuring(start, start.plus(Duration.ofHours(hours))))
                .isEqualTo(IntStream.range(startHour, startHour + Math.max(1, hours))
                        .anyMatch(hour -> hour >= 0 && hour < 24 * (lastDay + 1)));
    }
}

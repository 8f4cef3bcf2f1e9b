package org.firedamp.ingest.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.junit.jupiter.api.Test;

class SensorFeedTest {
    @Test
    void warnsOfTheRowsInAGapOfTheAirFlow() {
        assertThat(feed(1, row -> row % 10 > 0 || row == 60 ? Double.NaN : 9000))
                .contains("In 10 readings of 'shaft' methane or air flow is missing, so there is no rate.");
    }

    @Test
    void refusesTwoSeriesWithTheSameTimes() {
        assertThatThrownBy(() -> feed(2, row -> row % 2 == 0 ? 10_000 : 4000)).hasMessageContaining("with the total");
    }

    private static List<String> feed(int rowsPerMinute, IntToDoubleFunction airflow) {
        int[] rows = IntStream.range(0, 120).toArray();
        SensorFeed feed =
                new SensorFeed(new Parts(new UUID(0, 0), "hash", "mine", Instant.EPOCH, "shaft", part -> {}), 1000);
        feed.add(
                Observations.at(Arrays.stream(rows)
                                .mapToLong(row -> row / rowsPerMinute * 60_000L)
                                .toArray())
                        .numbers(
                                Column.CH4_PERCENT,
                                Arrays.stream(rows).mapToDouble(row -> 0.3).toArray())
                        .numbers(
                                Column.AIRFLOW_M3_MIN,
                                Arrays.stream(rows).mapToDouble(airflow).toArray())
                        .build(),
                rows);
        return feed.finish();
    }
}

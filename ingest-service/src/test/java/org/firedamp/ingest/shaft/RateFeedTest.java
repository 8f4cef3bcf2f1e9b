package org.firedamp.ingest.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.service.peer.ShaftRatesMessage;

class RateFeedTest {
    record Stated(int start, int length, int rate) {}

    @Provide
    Arbitrary<List<Stated>> tables() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 40),
                        Arbitraries.integers().between(1, 12),
                        Arbitraries.integers().between(0, 3000))
                .as(Stated::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(seed = "7", tries = 300)
    void eachMomentIsSentOnceWithTheMeanOfTheRowsThatCoverIt(@ForAll("tables") List<Stated> table) {
        List<ShaftRatesMessage> sent = new ArrayList<>();
        RateFeed feed = new RateFeed(new Parts(new UUID(0, 0), "hash", "mine", Instant.EPOCH, "shaft", sent::add), 3);
        Observations rows = Observations.at(
                        table.stream().mapToLong(Stated::start).toArray())
                .numbers(
                        Column.END,
                        table.stream()
                                .mapToDouble(row -> row.start() + row.length())
                                .toArray())
                .numbers(
                        Column.RATE_KG_H,
                        table.stream().mapToDouble(Stated::rate).toArray())
                .build();

        feed.add(rows, IntStream.range(0, rows.size()).toArray());
        feed.finish();

        IntStream.range(0, 60).forEach(moment -> {
            double[] mean = table.stream()
                    .filter(row -> row.start() <= moment && moment < row.start() + row.length())
                    .mapToDouble(Stated::rate)
                    .average()
                    .stream()
                    .toArray();
            double[] received = sent.stream()
                    .flatMapToDouble(part -> IntStream.range(0, part.startMillis().length)
                            .filter(i -> part.startMillis()[i] <= moment && moment < part.endMillis()[i])
                            .mapToDouble(i -> part.rateKgPerHour()[i]))
                    .toArray();
            assertThat(received).containsExactly(mean, within(1e-9));
        });
        assertThat(sent.stream()
                        .flatMapToLong(part -> Arrays.stream(part.startMillis()))
                        .toArray())
                .isSorted();
    }
}

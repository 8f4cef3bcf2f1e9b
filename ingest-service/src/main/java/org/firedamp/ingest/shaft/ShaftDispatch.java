package org.firedamp.ingest.shaft;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.formats.dataset.Chunk;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.samples.Kind;
import org.firedamp.ingest.dataset.Submission;
import org.firedamp.service.peer.Outbox;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.service.problem.Problem;
import org.springframework.stereotype.Component;

/** Puts a dataset's shaft rates in the outbox, in the transaction that stores the dataset. */
@Component
public final class ShaftDispatch {
    /** Over all sources of a file. */
    private static final int MOST_SAMPLES_WAITING = 200_000;

    private final Outbox outbox;

    ShaftDispatch(Outbox outbox) {
        this.outbox = outbox;
    }

    /** Gives the warnings that arose. */
    public List<String> send(UUID dataset, Instant uploadedAt, Submission submission, ParsedDataset parsed) {
        return feed(
                dataset,
                uploadedAt,
                submission,
                parsed,
                message -> outbox.send(ServiceSchema.INVENTORY, ShaftRatesMessage.PATH, message));
    }

    /** Gives the warnings that sending would, and sends nothing. */
    public List<String> rehearse(UUID dataset, Instant uploadedAt, Submission submission, ParsedDataset parsed) {
        return feed(dataset, uploadedAt, submission, parsed, message -> {});
    }

    private static List<String> feed(
            UUID dataset,
            Instant uploadedAt,
            Submission submission,
            ParsedDataset parsed,
            Consumer<ShaftRatesMessage> receiver) {
        int batchSize = Math.min(
                ShaftRatesMessage.MOST_SAMPLES,
                MOST_SAMPLES_WAITING / parsed.summary().sources().size());
        List<Parts> messages = new ArrayList<>();
        Map<String, SourceFeed> feeds = new TreeMap<>();
        for (String source : parsed.summary().sources()) {
            Parts parts =
                    new Parts(dataset, submission.file().sha256(), submission.owner(), uploadedAt, source, receiver);
            messages.add(parts);
            feeds.put(
                    source,
                    submission.kind() == Kind.SHAFT_RATES
                            ? new RateFeed(parts, batchSize)
                            : new SensorFeed(parts, batchSize));
        }
        for (Chunk chunk : parsed.chunks()) {
            Observations rows = chunk.decode();
            Map<String, IntStream.Builder> bySource = new HashMap<>();
            for (int row = 0; row < rows.size(); row++) {
                bySource.computeIfAbsent(rows.text(Column.SOURCE, row), source -> IntStream.builder())
                        .add(row);
            }
            bySource.forEach((source, some) -> Objects.requireNonNull(feeds.get(source))
                    .add(rows, some.build().toArray()));
        }
        List<String> warnings =
                feeds.values().stream().flatMap(feed -> feed.finish().stream()).toList();
        if (messages.stream().allMatch(Parts::isEmpty)) {
            throw Problem.unusable(
                    "At no time are there both methane and air flow, so no row gives a rate. Export both readings for the same period.");
        }
        return warnings;
    }
}

package org.firedamp.ingest.upload;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.ingest.dataset.Dataset;
import org.firedamp.ingest.dataset.Datasets;
import org.firedamp.ingest.dataset.Submission;
import org.firedamp.ingest.rows.Row;
import org.firedamp.ingest.shaft.ShaftDispatch;
import org.firedamp.ingest.shaft.SourceCheck;
import org.firedamp.service.identity.Caller;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores an upload in one transaction: its original, its rows and its messages, or none of them. */
@Service
final class Intake {
    private static final Duration CLOCK_SLACK = Duration.ofDays(1);
    private static final int PREVIEW_ROWS = 20;

    record Outcome(Dataset dataset, boolean isNew) {}

    private final Datasets datasets;
    private final SourceCheck sources;
    private final ShaftDispatch shaftRates;
    private final TransactionTemplate transaction;
    private final Clock clock;

    /** Each file being read holds a connection and some memory. The others wait, already received, on disk. */
    private final Semaphore turns;

    Intake(
            Datasets datasets,
            SourceCheck sources,
            ShaftDispatch shaftRates,
            TransactionTemplate transaction,
            Clock clock,
            @Value("${firedamp.uploads-at-once:4}") int uploadsAtOnce) {
        this.datasets = datasets;
        this.sources = sources;
        this.shaftRates = shaftRates;
        this.transaction = transaction;
        this.clock = clock;
        turns = new Semaphore(uploadsAtOnce, true);
    }

    Outcome take(Caller caller, Submission submission) {
        return known(submission)
                .orElseGet(() -> inTurn(
                        caller,
                        submission,
                        () -> transaction.execute(status -> {
                            datasets.lock(submission);
                            return known(submission).orElseGet(() -> new Outcome(store(caller, submission), true));
                        })));
    }

    /** Refuses and warns exactly as {@link #take} would. */
    Preview preview(Caller caller, Submission submission) {
        return inTurn(caller, submission, () -> {
            try (Reading reading = new Reading(submission)) {
                ParsedDataset parsed = withKnownSources(caller, submission, reading.result());
                UUID id = UUID.randomUUID();
                Instant now = clock.instant();
                List<String> warnings =
                        warnings(submission, parsed, () -> shaftRates.rehearse(id, now, submission, parsed));
                Dataset dataset = Datasets.describe(id, now, submission, parsed, warnings);
                return new Preview(
                        true,
                        dataset,
                        Row.first(
                                PREVIEW_ROWS,
                                dataset,
                                parsed.chunks().iterator().next().decode()),
                        datasets.sameAs(submission).map(Dataset::id).orElse(null));
            }
        });
    }

    private Optional<Outcome> known(Submission submission) {
        return datasets.sameAs(submission).map(dataset -> new Outcome(dataset, false));
    }

    private <T> T inTurn(Caller caller, Submission submission, Supplier<T> work) {
        // A named source is checked first, so that a refusal need not wait for a long file to be read.
        String named = submission.options().source();
        if (submission.kind().isShaftData() && named != null) {
            sources.require(caller, List.of(named));
        }
        turns.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    private Dataset store(Caller caller, Submission submission) {
        UUID id = UUID.randomUUID();
        try (Reading reading = new Reading(submission)) {
            datasets.addOriginal(id, submission, reading::hasFailed);
            ParsedDataset parsed = withKnownSources(caller, submission, reading.result());
            Instant now = clock.instant();
            List<String> warnings = warnings(submission, parsed, () -> shaftRates.send(id, now, submission, parsed));
            return datasets.add(id, now, submission, parsed, warnings);
        }
    }

    private ParsedDataset withKnownSources(Caller caller, Submission submission, ParsedDataset parsed) {
        if (submission.options().source() == null) {
            sources.require(caller, parsed.summary().sources());
        }
        return parsed;
    }

    private List<String> warnings(Submission submission, ParsedDataset parsed, Supplier<List<String>> ofShaftRates) {
        List<String> warnings = new ArrayList<>();
        if (parsed.summary().end().isAfter(clock.instant().plus(CLOCK_SLACK))) {
            warnings.add(
                    "The file reaches into the future, to " + parsed.summary().end() + ". Check its dates.");
        }
        if (submission.kind().isShaftData()) {
            warnings.addAll(ofShaftRates.get());
        }
        return warnings;
    }
}

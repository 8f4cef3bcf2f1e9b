package org.firedamp.ingest.upload;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.ingest.dataset.Dataset;
import org.firedamp.ingest.dataset.Datasets;
import org.firedamp.ingest.dataset.Submission;
import org.firedamp.ingest.shaft.ShaftDispatch;
import org.firedamp.ingest.shaft.SourceCheck;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads a file to its end, and only then opens the one transaction that stores all of it. */
@Service
final class Intake {
    private static final Duration CLOCK_SLACK = Duration.ofDays(1);

    record Outcome(Dataset dataset, boolean isNew) {}

    private final Datasets datasets;
    private final SourceCheck sources;
    private final ShaftDispatch shaftRates;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Intake(
            Datasets datasets,
            SourceCheck sources,
            ShaftDispatch shaftRates,
            TransactionTemplate transaction,
            Clock clock) {
        this.datasets = datasets;
        this.sources = sources;
        this.shaftRates = shaftRates;
        this.transaction = transaction;
        this.clock = clock;
    }

    Outcome take(Caller caller, Submission submission) {
        return datasets.sameAs(submission)
                .map(known -> new Outcome(known, false))
                .orElseGet(() -> readAndStore(caller, submission));
    }

    private Outcome readAndStore(Caller caller, Submission submission) {
        // A named source is checked first, so that a refusal need not wait for a long file to be read.
        String named = submission.kind().isShaftData() ? submission.options().source() : null;
        if (named != null) {
            sources.require(caller, List.of(named));
        }
        try (ParsedDataset parsed = read(submission)) {
            if (named == null) {
                sources.require(caller, parsed.summary().sources());
            }
            return transaction.execute(status -> {
                datasets.lock(submission);
                return datasets.sameAs(submission)
                        .map(known -> new Outcome(known, false))
                        .orElseGet(() -> new Outcome(store(submission, parsed), true));
            });
        }
    }

    private static ParsedDataset read(Submission submission) {
        try {
            return ParsedDataset.read(submission.file().path(), submission.kind(), submission.options());
        } catch (UnusableContentException e) {
            throw Problem.unusable(e.getMessage())
                    .at(e.line(), e.column())
                    .parameter(e.option())
                    .causedBy(e);
        } catch (LimitExceededException e) {
            throw Problem.tooLarge(String.valueOf(e.getMessage())).causedBy(e);
        }
    }

    private Dataset store(Submission submission, ParsedDataset parsed) {
        UUID id = UUID.randomUUID();
        Instant now = clock.instant();
        List<String> warnings = new ArrayList<>();
        if (parsed.summary().end().isAfter(now.plus(CLOCK_SLACK))) {
            warnings.add(
                    "The file reaches into the future, to " + parsed.summary().end() + ". Check its dates.");
        }
        if (submission.kind().isShaftData()) {
            warnings.addAll(shaftRates.send(id, now, submission, parsed));
        }
        return datasets.add(id, now, submission, parsed, warnings);
    }
}

package org.firedamp.ingest.upload;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.ingest.dataset.Submission;
import org.firedamp.service.problem.Problem;

/** A file being read on a thread of its own, so that its original can be stored meanwhile. */
final class Reading implements AutoCloseable {
    private final CompletableFuture<ParsedDataset> parsed;

    Reading(Submission submission) {
        parsed = CompletableFuture.supplyAsync(
                () -> ParsedDataset.read(submission.file().path(), submission.kind(), submission.options()),
                work -> new Thread(work, "read-upload").start());
    }

    boolean hasFailed() {
        return parsed.isCompletedExceptionally();
    }

    /** Waits for the end of the file. */
    ParsedDataset result() {
        try {
            return parsed.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UnusableContentException refusal) {
                throw Problem.unusable(refusal.getMessage())
                        .at(refusal.line(), refusal.column())
                        .parameter(refusal.option())
                        .among(refusal.choices())
                        .causedBy(refusal);
            }
            if (e.getCause() instanceof LimitExceededException limit) {
                throw Problem.tooLarge(String.valueOf(limit.getMessage())).causedBy(limit);
            }
            throw e;
        }
    }

    /** Waits too: the upload's file is deleted next. */
    @Override
    public void close() {
        parsed.thenAccept(ParsedDataset::close).exceptionally(failure -> null).join();
    }
}

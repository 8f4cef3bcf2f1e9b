package org.firedamp.ingest.dataset;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.formats.samples.Kind;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The datasets, each visible to its owner, to regulators and to admins. None ever changes. */
@Service
public class Datasets {
    private final DatasetRepository repository;
    private final Chunks chunks;
    private final Originals originals;
    private final JdbcClient sql;

    Datasets(DatasetRepository repository, Chunks chunks, Originals originals, JdbcClient sql) {
        this.repository = repository;
        this.chunks = chunks;
        this.originals = originals;
        this.sql = sql;
    }

    public Dataset get(Caller caller, UUID id) {
        return repository
                .findById(id)
                .map(DatasetEntity::view)
                .filter(dataset -> caller.mayRead(dataset.owner()))
                .orElseThrow(() -> Problem.notFound("dataset", id));
    }

    public Optional<Dataset> sameAs(Submission submission) {
        return repository.findByFingerprint(submission.fingerprint()).map(DatasetEntity::view);
    }

    /** Waits for any transaction that is storing the same submission, and keeps later ones waiting for this one. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void lock(Submission submission) {
        sql.sql("select pg_advisory_xact_lock(hashtextextended(?, 0))")
                .param(submission.fingerprint())
                .query()
                .singleRow();
    }

    /** The transaction can commit only once {@link #add} has given the original its dataset. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addOriginal(UUID id, Submission submission, BooleanSupplier abandoned) {
        originals.add(id, submission.file().path(), abandoned);
    }

    /** The dataset as {@link #add} would give it, with nothing stored. */
    public static Dataset describe(
            UUID id, Instant now, Submission submission, ParsedDataset parsed, List<String> warnings) {
        return new DatasetEntity(
                        id, now, submission, parsed.summary(), Report.of(parsed, submission.options(), warnings))
                .view();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public Dataset add(
            UUID id, Instant uploadedAt, Submission submission, ParsedDataset parsed, List<String> warnings) {
        Report report = Report.of(parsed, submission.options(), warnings);
        DatasetEntity saved =
                repository.saveAndFlush(new DatasetEntity(id, uploadedAt, submission, parsed.summary(), report));
        chunks.add(id, parsed.chunks());
        return saved.view();
    }

    /** The newest first. */
    Page<Dataset> list(Caller caller, @Nullable Kind kind, @Nullable String campaign, Paging paging) {
        Place after = paging.after(Place::parse).orElse(Place.FIRST);
        List<DatasetEntity> found = caller.mayRead(caller.organisation())
                ? repository.findOlder(
                        caller.readsEverything() ? null : caller.organisation(),
                        kind == null ? null : kind.id(),
                        campaign,
                        after.uploadedAt(),
                        after.id(),
                        Limit.of(paging.fetchSize()))
                : List.of();
        return paging.page(found.stream().map(DatasetEntity::view).toList(), Place::of);
    }

    private record Place(Instant uploadedAt, UUID id) {
        static final Place FIRST = new Place(Instant.parse("9999-01-01T00:00:00Z"), new UUID(0, 0));

        static String of(Dataset dataset) {
            return dataset.uploadedAt() + "_" + dataset.id();
        }

        static Place parse(String cursor) {
            String[] parts = cursor.split("_", 2);
            return new Place(Times.parse(parts[0]), UUID.fromString(parts[1]));
        }
    }
}

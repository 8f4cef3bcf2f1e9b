package org.firedamp.flux.job;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.ProblemBody;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A job as it stands. It changes only through {@link JobTransitions}. */
@Entity
@Immutable
class Job {
    @Id
    private UUID id;

    private long position;
    private String owner;

    @Enumerated(EnumType.STRING)
    private Role ownerRole;

    private String plan;

    @Enumerated(EnumType.STRING)
    private JobStatus status;

    private double progress;
    private @Nullable String stage;
    private @Nullable String requestId;
    private @Nullable UUID verifies;
    private @Nullable String error;
    private Instant submittedAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant finishedAt;

    protected Job() {}

    UUID id() {
        return id;
    }

    long position() {
        return position;
    }

    Caller submitter() {
        return new Caller(owner, ownerRole);
    }

    Instant submittedAt() {
        return submittedAt;
    }

    @Nullable
    String requestId() {
        return requestId;
    }

    boolean isVerification() {
        return verifies != null;
    }

    UUID verifiedJob() {
        return Objects.requireNonNull(verifies);
    }

    JobPlan plan(JsonMapper json) {
        return json.readValue(plan, JobPlan.class);
    }

    JobDescription describe(JsonMapper json) {
        JobPlan planned = plan(json);
        return new JobDescription(
                id,
                status,
                progress,
                stage,
                error == null ? null : json.readValue(error, ProblemBody.class),
                planned.method(),
                planned.sources().stream().map(JobPlan.PlacedSource::id).toList(),
                planned.datasets().stream().map(JobPlan.InputDataset::id).toList(),
                planned.parameters(),
                owner,
                submittedAt,
                startedAt,
                finishedAt);
    }
}

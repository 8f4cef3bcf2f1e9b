package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.firedamp.service.problem.ProblemBody;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Schema(name = "Job")
record JobDescription(
        UUID id,
        JobStatus status,
        @Schema(description = "From 0 to 1.") double progress,

        @Schema(description = "What a running job is doing, or what an accepted one waits for.") @Nullable
        String stage,

        @Nullable ProblemBody error,
        String method,
        List<String> sources,
        List<UUID> datasets,

        @Schema(implementation = Object.class, description = "Every parameter as used.")
        JsonNode parameters,

        String owner,
        Instant submittedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {}

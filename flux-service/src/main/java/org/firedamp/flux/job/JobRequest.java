package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

record JobRequest(
        @Schema(requiredMode = Schema.RequiredMode.REQUIRED, example = "curtain-mass-balance") @Nullable
        String method,

        @Schema(description = "Ids of the sources to estimate. A method that gives no rate needs none.") @Nullable
        List<@Nullable String> sources,

        @Schema(description = "Ids of datasets; each one's kind tells its part.") @Nullable
        List<@Nullable String> datasets,

        @Schema(description = "Adds this campaign's datasets, of the kinds that the method takes.") @Nullable
        String campaign,

        @Schema(
                implementation = Object.class,
                description = "As GET /methods describes them.",
                example = "{\"inletDelayS\": 5}")
        @Nullable
        JsonNode parameters) {}

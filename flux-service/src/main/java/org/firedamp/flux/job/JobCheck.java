package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What a job would find. It gives no estimate, since nothing is stored that could stand behind one. */
record JobCheck(
        boolean dryRun,

        @Schema(description = "Whether the job would succeed.")
        boolean runnable,

        @Schema(description = "What keeps it from running, each with its remedy.")
        List<String> missing,

        @Schema(description = "What the method found in the data.")
        List<String> found,

        @Schema(description = "The quality criteria that the data fails.")
        List<EstimatesMessage.Flag> flags,

        List<Seen> datasets,

        @Schema(implementation = Object.class, description = "Every parameter as it would be used.")
        JsonNode parameters,

        @Schema(implementation = Object.class, description = "As in a result; null if the job cannot run.") @Nullable
        JsonNode diagnostics) {

    @Schema(name = "JobCheckDataset")
    record Seen(UUID id, String kind, long rows, Instant start, Instant end, List<String> columns) {}
}

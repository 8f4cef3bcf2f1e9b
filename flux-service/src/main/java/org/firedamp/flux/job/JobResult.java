package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

record JobResult(
        UUID job,
        List<EstimatesMessage.Estimate> estimates,

        @Schema(description = "What the method found in the data.")
        List<String> found,

        @Schema(implementation = Object.class, description = "What a plot of the method needs; see the method's page.")
        JsonNode diagnostics,

        Provenance provenance) {

    static final int FORMAT_VERSION = 1;

    /** Enough to compute the same numbers again. */
    record Provenance(
            String method,

            @Schema(description = "The release, and a hash of the code that computed.")
            String version,

            long seed,

            @Schema(implementation = Object.class, description = "Every parameter as used.")
            JsonNode parameters,

            List<JobPlan.InputDataset> datasets,
            List<JobPlan.PlacedSource> sources,

            @Schema(description = "The other sources that were registered within 50 km.")
            List<JobPlan.PlacedSource> neighbours,

            JobPlan.@Nullable Prior prior) {

        static Provenance of(JobPlan plan, String version) {
            return new Provenance(
                    plan.method(),
                    version,
                    plan.parameters().path("seed").asLong(0),
                    plan.parameters(),
                    plan.datasets(),
                    plan.sources(),
                    plan.neighbours(),
                    plan.prior());
        }
    }
}

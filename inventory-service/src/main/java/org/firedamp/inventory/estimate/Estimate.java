package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** A top-down emission rate of the sources together, from a job or from a file. */
@Schema(name = "Estimate")
public record Estimate(
        UUID id,
        List<String> sources,
        Instant start,
        Instant end,
        double rateKgPerHour,

        @Schema(description = "Null, like the interval, where a file gave no error.") @Nullable
        Double sigmaKgPerHour,

        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,

        @Schema(description = "Whether any of the sources is simulated.")
        boolean simulated,

        @Schema(description = "False where the data did not inform it: it repeats its prior, and is no measurement.")
        boolean informed,

        String owner,
        @Nullable String campaign,
        @Nullable String method,
        @Nullable String citation,
        @Nullable UUID job,
        @Schema(description = "The job's gas measurements.") List<UUID> datasets,

        @Schema(description = "Of the file that it was imported from.") @Nullable
        String sha256,

        Map<String, Double> budget,
        List<EstimatesMessage.Flag> flags,
        @Nullable Instant publishedAt,

        @Schema(description = "The latest re-run or correction that this key may see.") @Nullable
        UUID supersededBy) {}

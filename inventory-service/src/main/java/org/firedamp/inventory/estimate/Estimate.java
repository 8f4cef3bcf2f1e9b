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

        @Schema(description = "May be empty for a region's total, and for a plume that is attached to none.")
        List<String> sources,

        @Schema(description = "The region whose total this is.") @Nullable
        String region,

        @Schema(description = "Where a plume was seen.") @Nullable
        Double lat,

        @Nullable Double lon,
        Instant start,
        Instant end,
        double rateKgPerHour,

        @Schema(description = "Null, like the interval, where a file gave no error.") @Nullable
        Double sigmaKgPerHour,

        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,

        @Schema(description = "Whether its region or any of its sources is simulated.")
        boolean simulated,

        @Schema(description = "False where the data did not inform it: it repeats its prior, and is no measurement.")
        boolean informed,

        @Schema(description = "True where it is known only because a plume was seen. A mean of such overstates.")
        boolean detectedPlume,

        String owner,
        @Nullable String campaign,
        @Nullable String method,

        @Schema(description = "Estimates of one campaign with the same label rest on one flight or overpass.") @Nullable
        String flight,

        @Nullable String citation,
        @Nullable UUID job,
        @Schema(description = "The job's gas measurements.") List<UUID> datasets,

        @Schema(description = "Of the file that it was imported from.") @Nullable
        String sha256,

        @Schema(description = "The SHA-256 of each file of measurements, or of the imported file.")
        List<String> originals,

        Map<String, Double> budget,
        List<EstimatesMessage.Flag> flags,
        @Nullable Instant publishedAt,

        @Schema(description = "The latest re-run or correction that this key may see.") @Nullable
        UUID supersededBy) {}

package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** A top-down emission rate of the sources together, from a job or from a file. */
@Schema(name = "Estimate")
public record Estimate(
        UUID id,

        @Schema(
                description =
                        "May be empty for the total of a region or a mine, and for a plume that is attached to none.")
        List<String> sources,

        @Schema(description = "The mine whose total this is. The sources are then all that it had in use.") @Nullable
        String facility,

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

        @Schema(description = "Whether its region, its mine or any of its sources is simulated.")
        boolean simulated,

        @Schema(description = "False where the data did not inform it: it repeats its prior, and is no measurement.")
        boolean informed,

        @Schema(description = "True where it is known only because a plume was seen. A mean of such overstates.")
        boolean detectedPlume,

        @Nullable Plume plume,

        String owner,
        @Nullable String campaign,
        @Nullable String method,

        @Schema(
                description =
                        "Equal for estimates that rest on one flight: within a campaign, or for plumes everywhere.")
        @Nullable
        String flight,

        @Nullable String citation,
        @Nullable UUID job,
        @Schema(description = "The job's gas measurements.") List<UUID> datasets,

        @Schema(description = "The job's code and all its files, winds too.")
        EstimatesMessage.@Nullable Provenance provenance,

        @Nullable UUID importId,

        @Schema(description = "Of the file that it was imported from.") @Nullable
        String sha256,

        @Schema(description = "The SHA-256 of each file of gas measurements, or of the imported file.")
        List<String> originals,

        Map<String, Double> budget,
        List<EstimatesMessage.Flag> flags,
        @Nullable Instant publishedAt,
        @Nullable String publishedBy,
        @Nullable String publicationReason,

        @Schema(description = "Set while it is marked as wrong. It then counts nowhere.") @Nullable
        Retraction retraction,

        @Schema(description = "The latest re-run or correction that this key may see.") @Nullable
        UUID supersededBy) {

    /** What a publisher says of a plume. */
    @Schema(name = "EstimatePlume")
    public record Plume(
            @Schema(allowableValues = {"imeo-mars", "carbon-mapper"})
            String publisher,

            @Schema(description = "The publisher's.") String id,
            String instrument,

            @Schema(description = "As the publisher names it.") @Nullable
            String sector,

            @Schema(description = "Whether the instrument cannot tell shafts apart.")
            boolean coarse,

            @Schema(description = "Whether it is put down to another sector than coal.")
            boolean otherSector) {}

    @Schema(name = "EstimateRetraction")
    public record Retraction(Instant at, String organisation, Role role, String reason) {}
}

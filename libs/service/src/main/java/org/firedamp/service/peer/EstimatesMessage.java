package org.firedamp.service.peer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The estimates of one finished job, sent by flux to the inventory. Their ids make a second delivery harmless.
 *
 * @param campaign the campaign of the job's datasets, where they agree on one
 * @param datasets the datasets that hold the gas measurements
 * @param originals the hashes of their files, by which a re-run of a flight is known even if it was uploaded again
 * @param submittedAt the latest request for this job, which orders re-runs whichever arrives first
 */
public record EstimatesMessage(
        UUID job,
        String owner,
        String method,
        @Nullable String campaign,
        List<UUID> datasets,
        List<String> originals,
        Instant submittedAt,
        List<Estimate> estimates,
        @Nullable Provenance provenance) {

    public static final String PATH = "/internal/v1/estimates";

    public EstimatesMessage(
            UUID job,
            String owner,
            String method,
            @Nullable String campaign,
            List<UUID> datasets,
            List<String> originals,
            Instant submittedAt,
            List<Estimate> estimates) {
        this(job, owner, method, campaign, datasets, originals, submittedAt, estimates, null);
    }

    public EstimatesMessage requestedAgainAt(Instant time) {
        return new EstimatesMessage(job, owner, method, campaign, datasets, originals, time, estimates, provenance);
    }

    /** What a job ran on, as far as the public may know it. */
    @Schema(name = "EstimateProvenance")
    public record Provenance(
            @Schema(description = "Of the code that ran.") String version, List<Input> inputs) {}

    @Schema(name = "EstimateInput")
    public record Input(
            UUID dataset,
            String kind,

            @Schema(description = "Of the file as it was uploaded.")
            String sha256) {}

    /** An emission rate of the sources together, over a time. */
    @Schema(name = "JobEstimate")
    public record Estimate(
            UUID id,
            List<String> sources,
            Instant start,
            Instant end,
            double rateKgPerHour,
            double sigmaKgPerHour,
            double lower95KgPerHour,
            double upper95KgPerHour,

            @Schema(description = "Each part of the error, as one standard deviation.")
            Map<String, Double> budget,

            List<Flag> flags,

            @Schema(description = "The region whose total this is. The sources may then be empty.") @Nullable
            String region) {

        public Estimate(
                UUID id,
                List<String> sources,
                Instant start,
                Instant end,
                double rateKgPerHour,
                double sigmaKgPerHour,
                double lower95KgPerHour,
                double upper95KgPerHour,
                Map<String, Double> budget,
                List<Flag> flags) {
            this(
                    id,
                    sources,
                    start,
                    end,
                    rateKgPerHour,
                    sigmaKgPerHour,
                    lower95KgPerHour,
                    upper95KgPerHour,
                    budget,
                    flags,
                    null);
        }
    }

    /** A quality criterion that was not met, with its value. */
    @Schema(name = "EstimateFlag")
    public record Flag(
            String code,
            String message,
            @Nullable Double value,
            @Nullable Double limit,
            @Nullable String unit) {

        /** The code of an estimate that the data did not inform: it repeats its prior, and is no measurement. */
        public static final String NOT_INFORMED = "not-informed";
    }
}

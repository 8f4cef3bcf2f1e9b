package org.firedamp.inventory.upscaling;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.firedamp.science.upscaling.Upscaled;
import org.firedamp.service.paging.Tabular;
import org.jspecify.annotations.Nullable;

/** A region's totals by the three ways, with what they rest on. As CSV it is the totals. */
record RegionUpscaling(
        String region,
        int year,
        boolean simulated,
        Extent extent,

        @Schema(description = "Three for each of the samples.")
        List<Total> totals,

        @Schema(description = "One for each method, or one for all if they are pooled.")
        List<Sample> samples,

        LeftOut leftOut,
        List<String> caveats)
        implements Tabular {

    @Override
    public List<Total> rows() {
        return totals;
    }

    @Schema(name = "UpscalingWay")
    enum Way {
        @JsonProperty("scaled-inventory")
        SCALED_INVENTORY,
        @JsonProperty("mean-shaft")
        MEAN_SHAFT,
        @JsonProperty("scaled-records")
        SCALED_RECORDS
    }

    @Schema(name = "UpscaledTotal")
    record Total(
            String method,
            Way way,
            boolean simulated,

            @Schema(description = "Null, like the errors, if the way cannot be computed.") @Nullable
            Double ktPerYear,

            @Nullable Double sigmaKtPerYear,
            @Nullable Double lower95KtPerYear,
            @Nullable Double upper95KtPerYear,

            @Schema(description = "The part of the error that comes from the choice and the measurement of the shafts.")
            @Nullable
            Double samplingKtPerYear,

            @Schema(description = "The part of the error that is common to all shafts.") @Nullable
            Double sharedKtPerYear,

            @Schema(description = "The error as Andersen et al. 2023 give it: the shafts' scatter times their number.")
            @Nullable
            Double paperSigmaKtPerYear,

            @Schema(description = "Why the way cannot be computed.") @Nullable
            String reason) {

        static Total of(String method, Way way, boolean simulated, Upscaled outcome) {
            if (outcome instanceof Upscaled.Total total) {
                return new Total(
                        method,
                        way,
                        simulated,
                        total.ktPerYear(),
                        total.sigmaKtPerYear(),
                        total.lower95KtPerYear(),
                        total.upper95KtPerYear(),
                        total.samplingKtPerYear(),
                        total.sharedKtPerYear(),
                        total.paperSigmaKtPerYear(),
                        null);
            }
            return new Total(
                    method,
                    way,
                    simulated,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    ((Upscaled.Impossible) outcome).reason());
        }
    }

    @Schema(name = "UpscalingSample")
    record Sample(
            @Schema(description = "Pooled methods are joined by `+`.")
            String method,

            int shaftsInFits,

            @Schema(description = "Of the line of top-down means on recorded ones, which needs three shafts.") @Nullable
            Double r2,

            @Nullable Double slope,
            @Nullable Double interceptKtPerYear,
            @Nullable Double slopeThroughOrigin,
            List<Shaft> shafts) {}

    @Schema(name = "UpscalingShaft")
    record Shaft(
            String source,
            String name,

            @Schema(description = "Estimates of one flight, or of overlapping times, are one occasion.")
            int occasions,

            double topDownKtPerYear,

            @Schema(
                    description =
                            "The mean of its own records, on the occasions that have some which this key may see.")
            @Nullable
            Double recordedKtPerYear,

            @Schema(description = "The top-down mean on those same occasions, which is what the fits take.") @Nullable
            Double pairedTopDownKtPerYear,

            boolean inFits,
            List<UUID> estimates,
            @Schema(description = "Of its own records.") List<UUID> datasets) {}

    /** Numbers of estimates. */
    @Schema(name = "UpscalingLeftOut")
    record LeftOut(
            @Schema(description = "They are known only because they were large enough to be seen.")
            int detectedPlumes,

            int notInformed,

            @Schema(description = "Of a region, a cluster, or a source that is no ventilation shaft in the region.")
            int notOfOneShaft) {}
}

package org.firedamp.inventory.upscaling;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a sample is scaled up to. */
@Schema(name = "UpscalingExtent")
record Extent(
        @Nullable Double inventoryKtPerYear,

        @Schema(description = "Where that total comes from, or why there is none.")
        String inventoryBasis,

        @Schema(description = "The region's active ventilation shafts.") @Nullable
        Integer shafts,

        @Schema(description = "Where that number comes from, or why there is none.")
        String shaftsBasis) {
    private static final String GIVEN = "Given in the request.";

    Extent overruledBy(@Nullable Double givenKtPerYear, @Nullable Integer givenShafts) {
        return new Extent(
                givenKtPerYear == null ? inventoryKtPerYear : givenKtPerYear,
                givenKtPerYear == null ? inventoryBasis : GIVEN,
                givenShafts == null ? shafts : givenShafts,
                givenShafts == null ? shaftsBasis : GIVEN);
    }
}

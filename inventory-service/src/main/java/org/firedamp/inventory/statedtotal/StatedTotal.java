package org.firedamp.inventory.statedtotal;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An inventory's total as a publication prints it. Its outline and sectors are the publication's, and were not checked. */
public record StatedTotal(
        String region,
        String id,

        @Schema(description = "The inventory and its version.", example = "EDGAR v4.3.2")
        String name,

        @Schema(description = "The inventory's type. Null for one that cannot be imported.") @Nullable
        String type,

        @Schema(description = "Null where the publication names none.") @Nullable
        Integer year,

        @Schema(description = "For a mean over the years from `year` to this one.") @Nullable
        Integer lastYear,

        double ktPerYear,

        @Schema(description = "The active ventilation shafts that the publication counts in the region.") @Nullable
        Integer shafts,

        @Schema(description = "What the total covers. Null where the publication does not say.") @Nullable
        String sector,

        String citation,
        @Nullable String note,
        @Schema(description = "The region's.") boolean simulated) {

    /** False for a total without a year. */
    public boolean covers(int wanted) {
        return year != null && wanted >= year && wanted <= (lastYear == null ? year : lastYear);
    }
}

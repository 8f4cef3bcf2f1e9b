package org.firedamp.inventory.shaft;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller may read of a source's records. */
record RecordExtent(
        String source,
        boolean simulated,

        @Schema(description = "Of the first record. Null if there is none.") @Nullable
        Instant start,

        @Schema(description = "Of the last record. Null if there is none.") @Nullable
        Instant end,

        @Schema(description = "The calendar years in UTC that hold a record.")
        List<Integer> years,

        @Schema(description = "Superseded uploads too.") List<ShaftFile> datasets) {}

package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A verdict on one or more flights, with all that it rests on. */
@Schema(name = "Finding")
public record Finding(
        List<String> sources,

        @Schema(description = "The mines that were measured, in whole or in part.")
        List<String> facilities,

        @Schema(description = "The region whose total was measured.") @Nullable
        String region,

        @Schema(description = "Null, like `end` and `topDown`, if nothing was measured.") @Nullable
        Instant start,

        @Nullable Instant end,
        boolean simulated,

        @Schema(description = "The independent flights, overpasses or series.")
        int flights,

        @Schema(description = "How many of the flights' own verdicts on a subject are `higher`.")
        int flightsHigher,

        int flightsLower,
        @Nullable TopDown topDown,
        BottomUp bottomUp,
        Verdict verdict,

        @Schema(description = "A snapshot against an annual figure proves nothing by itself.")
        boolean indicative,

        @Nullable Significance test,
        String explanation,
        List<String> caveats) {

    static Finding none(String why) {
        return new Finding(
                List.of(),
                List.of(),
                null,
                null,
                null,
                false,
                0,
                0,
                0,
                null,
                BottomUp.of(null, Grounds.NONE),
                Verdict.NO_DATA,
                false,
                null,
                why,
                List.of());
    }
}

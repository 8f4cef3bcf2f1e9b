package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One outlet of a facility, with the settings under which its sensor records are read. */
@Schema(name = "Source")
public record Source(
        String id,
        String name,
        String facility,
        SourceType type,
        @Nullable Double lat,
        @Nullable Double lon,
        @Schema(description = "The facility's.") @Nullable String operator,
        @Schema(description = "The facility's.") boolean simulated,
        double leakPercent,
        double ch4ErrorPercentagePoints,
        double airflowErrorM3PerMin) {}

package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One outlet of a facility, with the settings under which its sensor records are read. */
@Schema(name = "Source")
public record Source(
        String id,
        String name,

        @Schema(description = "The principal facility, if its own is linked to one.")
        String facility,

        SourceType type,
        @Nullable Double lat,
        @Nullable Double lon,
        @Schema(description = "The facility's.") @Nullable String operator,
        @Schema(description = "The facility's.") boolean simulated,
        double leakPercent,
        double ch4ErrorPercentagePoints,
        double airflowErrorM3PerMin,

        @Schema(description = "Its first day in use, in UTC. Null if it is not known.") @Nullable
        LocalDate activeFrom,

        @Schema(description = "Its last day in use, in UTC. Null while it is in use.") @Nullable
        LocalDate activeTo,

        @Schema(description = "The facility that it returns to if the links are undone.")
        String registeredFacility,

        @Schema(description = "The register whose import made it. Null if an admin has set it.") @Nullable
        String origin,

        @Schema(description = "The ids of imported sources in the same place, for which this one stands.")
        List<String> standsFor) {

    /** Whether it was in use at any time from the start up to the end, or at that instant if they are equal. */
    public boolean activeDuring(Instant start, Instant end) {
        Instant last = end.isAfter(start) ? end.minusNanos(1) : start;
        return (activeFrom == null || !LocalDate.ofInstant(last, ZoneOffset.UTC).isBefore(activeFrom))
                && (activeTo == null
                        || !LocalDate.ofInstant(start, ZoneOffset.UTC).isAfter(activeTo));
    }
}

package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mine or another site that reports as one. */
@Schema(name = "Facility")
public record Facility(
        String id,
        String name,
        @Nullable Double lat,
        @Nullable Double lon,

        @Schema(description = "The organisation that may send and read its shaft records.") @Nullable
        String operator,

        boolean simulated,

        @Schema(description = "Its own, and those of the facilities in `linked`.")
        List<Identifier> identifiers,

        @Schema(
                description =
                        "By an admin's word; or else by a register's, by having shafts, or by a link to such a facility.")
        boolean coalMine,

        @Schema(description = "The declared number of active ventilation shafts, registered or not.") @Nullable
        Integer ventilationShafts,

        @Schema(description = "The register whose import made it. Null if an admin did.") @Nullable
        String origin,

        @Schema(description = "As the mine tracker gives it, such as `operating` or `closed`.") @Nullable
        String status,

        @Nullable String town,

        @Schema(description = "The principal facility, which answers for this one. Null if it is its own.") @Nullable
        String linkedTo,

        @Schema(description = "The facilities for which this one answers.")
        List<String> linked,

        @Schema(description = "Null unless other evidence contradicts the position.") @Nullable
        PositionDoubt positionDoubt) {

    /** The facility's id in a register. */
    @Schema(name = "RegisterIdentifier")
    public record Identifier(@Schema(example = "e-prtr") String register, String identifier) {}

    @Schema(name = "PositionDoubt")
    public record PositionDoubt(
            String reason,

            @Schema(description = "Where the contradicting evidence lies. It is no survey of the site.")
            double likelyLat,

            double likelyLon,

            @Schema(description = "From the stated position to the likely one.")
            long distanceKm) {}
}

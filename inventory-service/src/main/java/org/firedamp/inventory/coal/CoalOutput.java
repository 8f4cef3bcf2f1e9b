package org.firedamp.inventory.coal;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A mine's coal in one year, or its capacity, and who says so. */
public record CoalOutput(
        @Schema(description = "Null for a capacity.") @Nullable
        Integer year,

        double ktCoal,
        Basis basis,

        @Schema(description = "The share of coking coal in the output.") @Nullable
        Double cokingPercent,

        @Schema(description = "In the source's words, such as `Bituminous, Met`.") @Nullable
        String kindOfCoal,

        @Schema(description = "The import's name, or the citation of a declared output.")
        String origin,

        @Schema(description = "Empty for a declared output.")
        List<UUID> inventories,

        @Schema(description = "The facilities whose outputs it sums.")
        List<String> facilities,

        @Schema(
                description =
                        "The mine's other records of the same origin, which have no such figure. The sum lacks their coal.")
        List<String> partsMissing) {

    /** The most trusted first. */
    @Schema(name = "CoalBasis")
    public enum Basis {
        /** By an admin or a regulator. */
        DECLARED,
        /** The mine tracker's production. */
        REPORTED,
        /** Climate TRACE's activity. */
        MODELLED,
        CAPACITY;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

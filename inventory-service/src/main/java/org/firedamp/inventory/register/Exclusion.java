package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A figure that a total does not take as the register places it. */
@Schema(name = "TotalExclusion")
public record Exclusion(
        @Schema(description = "The register's own record.") String facility,
        String name,

        @Schema(description = "Null for a shaft that has no annual figure.") @Nullable
        Double ktPerYear,

        boolean coalMine,
        Cause cause,
        String reason) {

    @Schema(name = "TotalExclusionCause")
    public enum Cause {
        NO_POSITION,
        NO_SECTOR,
        /** A shaft whose rates cover too little of the year to give a figure. */
        PART_OF_YEAR,
        /** The register puts it outside, and other evidence inside. */
        LIKELY_INSIDE,
        /** The register puts it inside, and other evidence outside. */
        LIKELY_OUTSIDE,
        /** An admin's position or a confirmed link brings it in. */
        MOVED_IN,
        MOVED_OUT;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}

package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.Embeddable;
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
        List<Identifier> identifiers) {

    /** The facility's id in a register. */
    @Embeddable
    @Schema(name = "RegisterIdentifier")
    public record Identifier(@Schema(example = "e-prtr") String register, String identifier) {}
}

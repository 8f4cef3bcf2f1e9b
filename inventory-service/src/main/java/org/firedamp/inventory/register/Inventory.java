package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.inventory.upload.ImportReport;
import org.jspecify.annotations.Nullable;

/** One imported file of a register. */
record Inventory(
        UUID id,
        InventoryType type,
        String name,
        String sha256,
        Instant importedAt,
        List<Integer> years,
        int facilities,
        boolean simulated,

        @Schema(description = "Null for a register of whole facilities.") @Nullable
        PointReport points,

        @JsonUnwrapped ImportReport report) {

    /** The year asked for, if the import holds it; or else its only one, if none was asked for. */
    Optional<Integer> year(@Nullable Integer asked) {
        return asked == null
                ? years.stream().findFirst().filter(only -> years.size() == 1)
                : Optional.of(asked).filter(years::contains);
    }
}

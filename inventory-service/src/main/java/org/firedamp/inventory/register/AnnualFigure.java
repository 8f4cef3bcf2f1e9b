package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a register says that a facility released in a year, and where it says so. */
public record AnnualFigure(
        InventoryType type,
        String facility,
        int year,
        double ktPerYear,

        @Schema(description = "The mean over the hours of that calendar year.")
        double rateKgPerHour,

        @Nullable String sector,
        UUID inventory,
        String inventoryName,

        @Schema(description = "The line in the imported file.")
        long line) {}

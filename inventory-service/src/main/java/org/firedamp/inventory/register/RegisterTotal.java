package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A register's total for an area and a year. */
public record RegisterTotal(
        InventoryType type,
        int year,

        @Schema(description = "Of all activities, without what is left out.")
        double ktPerYear,

        @Schema(description = "Null if the sum holds no coal mine.") @Nullable
        Double coalMinesKtPerYear,

        @Schema(description = "The part of `ktPerYear` that is modelled and not reported.")
        double modelledKtPerYear,

        Basis basis,

        @Schema(description = "The facilities in the sum. Linked ones count once.")
        int facilities,

        int coalMines,
        List<Import> imports,

        @Schema(description = "What is not in the sum but may belong there, largest first.")
        List<Exclusion> leftOut,

        @Schema(description = "The sum of what is left out although the evidence puts it inside.")
        double likelyInsideKtPerYear,

        @Schema(description = "What an admin's position or a confirmed link moved into or out of the sum.")
        List<Exclusion> putRight) {

    @Schema(name = "TotalImport")
    public record Import(UUID id, String name, String sha256) {}
}

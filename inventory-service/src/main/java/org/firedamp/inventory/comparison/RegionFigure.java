package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.firedamp.inventory.grid.GridTotal;
import org.firedamp.inventory.register.Exclusion;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.RegisterTotal;
import org.jspecify.annotations.Nullable;

/** What one type of inventory holds for a region and a year. */
public record RegionFigure(
        InventoryType type,
        int year,

        @Schema(
                description =
                        "Of all activities that it covers. Null if its grids hold only some sectors, or only a part of the region.")
        @Nullable
        Double ktPerYear,

        @Schema(description = "Of coal mines alone. Null where the inventory does not tell them apart.") @Nullable
        Double coalKtPerYear,

        boolean modelled,

        @Schema(description = "The facilities in the sum. Null for a grid.") @Nullable
        Integer facilities,

        @Nullable Integer coalMines,
        List<RegisterTotal.Import> imports,

        @Schema(description = "What is not in the sum but may belong there, largest first.")
        List<Exclusion> leftOut,

        @Schema(description = "The sum of what is left out although the evidence puts it inside.")
        double likelyInsideKtPerYear,

        @Schema(description = "What an admin's position or a confirmed link moved into or out of the sum.")
        List<Exclusion> putRight,

        @Schema(description = "A grid's sectors.") List<GridTotal.SectorTotal> sectors,
        List<String> notes) {}

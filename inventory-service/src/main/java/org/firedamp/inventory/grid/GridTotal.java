package org.firedamp.inventory.grid;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the grids of one type say of an area and a year. Where they do not cover all of it, there is no figure. */
@Schema(name = "GridTotal")
public record GridTotal(
        String type,
        int year,

        @Schema(description = "Of all sectors. Null unless the imports hold them all.") @Nullable
        Double ktPerYear,

        @Schema(description = "Of coal mining alone. Null unless an import has that sector.") @Nullable
        Double coalKtPerYear,

        @Schema(description = "Of the sectors that are `counted`: all that the imports hold, and none twice.") @Nullable
        Double heldKtPerYear,

        @Schema(description = "The share of the area that lies within the grid, from 0 to 1.")
        double coveredShare,

        List<SectorTotal> sectors,

        @Schema(description = "The imports that it rests on, the latest first.")
        List<Import> imports,

        List<String> notes) {

    @Schema(name = "GridSectorTotal")
    public record SectorTotal(
            @Schema(description = "Its code in lower case. `sum` is all sectors together.")
            String sector,

            @Schema(description = "Null if its cells in the area have no value.") @Nullable
            Double ktPerYear,

            @Schema(
                    description =
                            "Whether it is a term of the total. The others overlap those that are, or were not asked for.")
            boolean counted,

            UUID inventory) {}

    @Schema(name = "GridImport")
    public record Import(UUID id, String name, String sha256) {}
}

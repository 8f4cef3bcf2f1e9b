package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A facility as an admin gives it. */
record FacilityRequest(
        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String name,

        @Nullable Double lat,
        @Nullable Double lon,

        @Schema(description = "The organisation that may send and read its shaft records.") @Nullable
        String operator,

        @Schema(description = "Marks the facility and all that is said of it as made up.") @Nullable
        Boolean simulated,

        @Schema(description = "Overrules what the registers and its sources say.") @Nullable
        Boolean coalMine,

        @Schema(description = "The number of the whole mine's active ventilation shafts, registered or not.") @Nullable
        Integer ventilationShafts,

        @Schema(
                description =
                        "Its ids in the registers `e-prtr`, `gem` and `climate-trace`. Their records are linked to it.")
        @Nullable
        List<GivenIdentifier> identifiers) {

    record GivenIdentifier(
            @Nullable String register, @Nullable String identifier) {}
}

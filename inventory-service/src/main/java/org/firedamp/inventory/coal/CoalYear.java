package org.firedamp.inventory.coal;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a mine's coal in one year. */
public record CoalYear(
        String facility,
        int year,

        @Schema(description = "The whole mine's declared or reported output of this very year. Null if there is none.")
        @Nullable
        CoalOutput output,

        @Schema(description = "Whether at least half of the output is coking coal. Null if that is not known.")
        @Nullable
        Boolean coking,

        @Schema(description = "What `coking` rests on.") String cokingEvidence,

        @Schema(description = "Modelled outputs, capacities and other years. None of them is this year's output.")
        List<CoalOutput> others) {}

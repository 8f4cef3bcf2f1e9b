package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** What became of a file's points. */
public record PointReport(
        @Schema(description = "The shafts that have a figure in this import.")
        int sources,

        @Schema(description = "How many of them this import registered.")
        int sourcesCreated,

        @Schema(description = "The first 1000 shafts that were known before, or that stand for several points.")
        List<Joined> joined) {

    @Schema(name = "JoinedPoints")
    public record Joined(
            String source,

            @Schema(description = "Whether the source was there before this import.")
            boolean known,

            @Schema(description = "The points' names in the file.")
            List<String> names,

            List<Long> lines,

            @Schema(description = "From the source to the furthest of its points.")
            long distanceM) {}
}

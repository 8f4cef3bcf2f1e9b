package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** What became of a file's plumes. Each is counted once by what is new about it, and once by where it is. */
record PlumeReport(
        String publisher,
        String credit,

        @Schema(description = "Not imported by this organisation before.")
        int added,

        @Schema(description = "Imported before with other values or labels, which they supersede.")
        int revised,

        @Schema(description = "Imported before just so.") int unchanged,

        @Schema(description = "Imported before in a newer revision, which stays.")
        int outdated,

        @Schema(description = "As at the time of the import. Sources that are added later get their plumes too.")
        List<Attached> attached,

        @Schema(description = "From an instrument that cannot tell shafts apart.")
        int coarse,

        @Schema(description = "Not coarse, but put down to another sector than coal.")
        int otherSector,

        @Schema(description = "The rest: no real source in use lies within 500 m.")
        int nearNoSource) {

    @Schema(name = "AttachedPlumes")
    record Attached(List<String> sources, int plumes) {}
}

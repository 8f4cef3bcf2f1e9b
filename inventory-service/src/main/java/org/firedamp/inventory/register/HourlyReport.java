package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

/** What a table of rates in time holds. */
public record HourlyReport(
        @Schema(description = "The shafts that have rates.") int sources,

        @Schema(description = "The rates of all shafts, each for one interval.")
        long values,

        Instant start,
        Instant end) {}

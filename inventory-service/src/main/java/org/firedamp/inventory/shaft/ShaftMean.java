package org.firedamp.inventory.shaft;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A source's mean rate over the part of a time that has records. */
public record ShaftMean(
        Instant start,
        Instant end,
        double rateKgPerHour,

        @Schema(description = "Systematic, so it does not shrink with time. Null if a rate came without one.") @Nullable
        Double sigmaKgPerHour,

        @Schema(description = "The share of the time that has records, from 0 to 1.")
        double coverage,

        @Schema(description = "Whether a sensor was stuck in any of that time.")
        boolean stuck,

        List<UUID> datasets) {}

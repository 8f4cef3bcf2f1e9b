package org.firedamp.inventory.estimate;

import java.time.Instant;
import org.firedamp.service.request.Times;
import org.jspecify.annotations.Nullable;

/** Which estimates are wanted. Null is "any"; an estimate is in the time if any part of its window is. */
public record EstimateFilter(
        @Nullable String source,
        @Nullable String facility,
        @Nullable String campaign,
        @Nullable Instant from,
        @Nullable Instant to,
        boolean includeSuperseded) {
    public static final String SOURCE = "Estimates that include this source.";
    public static final String FACILITY = "Estimates that include a source of this facility.";
    public static final String FROM = "Estimates that reach past this time.";
    public static final String TO = "Estimates that start before this time.";

    public EstimateFilter {
        Times.requireInOrder(from, to);
    }
}

package org.firedamp.inventory.estimate;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.service.request.Times;
import org.jspecify.annotations.Nullable;

/** Which estimates are wanted. Null or empty is "any"; an estimate is in the time if any part of its window is. */
public record EstimateFilter(
        List<String> sources,
        @Nullable String facility,
        @Nullable String region,
        @Nullable String campaign,
        @Nullable Instant from,
        @Nullable Instant to,
        boolean includeSuperseded) {
    public static final String SOURCE =
            "Estimates that include this source. Repeat it, or use commas, for any of several.";
    public static final String REGION = "Estimates of this region, of sources in it, and plumes seen in it.";
    public static final String FACILITY =
            "Estimates that include a source of this facility, or of one that is linked to it.";
    public static final String FROM = "Estimates that reach past this time.";
    public static final String TO = "Estimates that start before this time.";

    public EstimateFilter {
        Times.requireInOrder(from, to);
        sources = sources.stream()
                .flatMap(ids -> Stream.of(ids.split(",", -1)))
                .map(String::strip)
                .distinct()
                .toList();
    }

    public EstimateFilter(
            @Nullable String source,
            @Nullable String facility,
            @Nullable String campaign,
            @Nullable Instant from,
            @Nullable Instant to,
            boolean includeSuperseded) {
        this(source == null ? List.of() : List.of(source), facility, null, campaign, from, to, includeSuperseded);
    }
}

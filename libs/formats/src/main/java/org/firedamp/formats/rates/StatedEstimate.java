package org.firedamp.formats.rates;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of estimates.
 *
 * @param error the rate with its standard deviation and interval, or null where the row gives neither
 */
public record StatedEstimate(
        long line,
        Scope scope,
        Instant start,
        Instant end,
        double rateKgPerHour,
        @Nullable UncertainRate error,
        Labels labels) {

    /** What emits: some sources together, or a whole facility, or a region. Just one of them is given. */
    public record Scope(
            List<String> sources,
            @Nullable String facility,
            @Nullable String region) {}

    /** @param flight equal for rows that rest on one flight or overpass */
    public record Labels(
            @Nullable String method,
            @Nullable String flight,
            @Nullable String citation) {
        public static final Labels NONE = new Labels(null, null, null);
        public static final int LONGEST_NAME = 200;
        public static final int LONGEST_CITATION = 2000;
    }
}

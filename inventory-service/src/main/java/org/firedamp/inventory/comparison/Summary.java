package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.firedamp.science.comparison.Agreement;
import org.jspecify.annotations.Nullable;

/** Statistics over every pair of the filter that has both rates, on whichever page it is. Null where there are too few. */
@Schema(name = "ComparisonSummary")
record Summary(
        int n,

        @Schema(description = "The mean of top-down less bottom-up.") @Nullable
        Double meanErrorKgPerHour,

        @Nullable Double standardErrorKgPerHour,

        @Schema(description = "Of the two-sided paired t-test.") @Nullable
        Double pValue,

        @Nullable Double r2,

        @Schema(description = "Of the least-squares line of top-down on bottom-up.") @Nullable
        Double slope,

        @Schema(description = "In kg/h.") @Nullable Double intercept,
        @Nullable Double slopeThroughOrigin,

        @Schema(description = "Pairs without a bottom-up rate, which are not in `n`.")
        int withoutData,

        @Schema(description = "How many of the `n` are simulated.")
        int simulated) {

    static Summary of(List<Pair> pairs) {
        List<Pair> complete = pairs.stream()
                .filter(pair -> pair.bottomUp().rateKgPerHour() != null)
                .toList();
        Agreement agreement = Agreement.of(
                complete.stream()
                        .mapToDouble(pair -> pair.topDown().rateKgPerHour())
                        .toArray(),
                complete.stream()
                        .mapToDouble(
                                pair -> Objects.requireNonNull(pair.bottomUp().rateKgPerHour()))
                        .toArray());
        return new Summary(
                agreement.n(),
                agreement.meanErrorKgPerHour(),
                agreement.standardErrorKgPerHour(),
                agreement.pValue(),
                agreement.r2(),
                agreement.slope(),
                agreement.interceptKgPerHour(),
                agreement.slopeThroughOrigin(),
                pairs.size() - complete.size(),
                (int) complete.stream().filter(Pair::simulated).count());
    }
}

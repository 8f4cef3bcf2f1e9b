package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.firedamp.science.comparison.Agreement;
import org.jspecify.annotations.Nullable;

/** Statistics over every pair of the filter that is not left out, on whichever page it is. Null where there are too few. */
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

        @Schema(description = "Pairs whose estimate the data did not inform, which are not in `n`.")
        int notInformed,

        @Schema(description = "Pairs that are not in `n` because another of the same job holds the same methane.")
        int overlapping,

        @Schema(description = "How many of the `n` are simulated.")
        int simulated) {

    static Summary of(List<Pair> pairs) {
        List<Pair> complete =
                pairs.stream().filter(pair -> pair.leftOut() == null).toList();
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
                count(pairs, LeftOut.WITHOUT_DATA),
                count(pairs, LeftOut.NOT_INFORMED),
                count(pairs, LeftOut.OVERLAPPING),
                (int) complete.stream().filter(Pair::simulated).count());
    }

    private static int count(List<Pair> pairs, LeftOut why) {
        return (int) pairs.stream().filter(pair -> pair.leftOut() == why).count();
    }
}

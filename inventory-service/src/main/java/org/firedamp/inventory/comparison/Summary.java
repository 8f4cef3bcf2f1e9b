package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.firedamp.science.comparison.Agreement;
import org.jspecify.annotations.Nullable;

/** Statistics over all pairs that are not left out, on whichever page they are. Null where there are too few. */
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

        @Schema(description = "Pairs that are not in `n` because another of the same flight holds the same methane.")
        int overlapping,

        @Schema(description = "Pairs that are not in `n` because they are averaged with another of their flight.")
        int sameFlight,

        @Schema(description = "Detected plumes against an annual figure, which are not in `n`.")
        int detectedPlumes,

        @Schema(description = "Simulated pairs that are not in `n` because there are real ones.")
        int simulatedLeftOut,

        @Schema(description = "How many of the `n` are simulated: all or none.")
        int simulated) {

    /** @param independent the listed pairs, or their flights where each of them is one estimate */
    static Summary of(List<Pair> listed, List<Pair> independent) {
        List<Pair> counted =
                independent.stream().filter(pair -> pair.leftOut() == null).toList();
        Agreement agreement = Agreement.of(
                counted.stream()
                        .mapToDouble(pair -> pair.measured().rateKgPerHour())
                        .toArray(),
                counted.stream()
                        .mapToDouble(pair ->
                                Objects.requireNonNull(pair.finding().bottomUp().rateKgPerHour()))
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
                count(listed, LeftOut.WITHOUT_DATA),
                count(listed, LeftOut.NOT_INFORMED),
                count(listed, LeftOut.OVERLAPPING),
                count(listed, LeftOut.SAME_FLIGHT),
                count(listed, LeftOut.DETECTED_PLUME),
                count(listed, LeftOut.SIMULATED),
                (int) counted.stream()
                        .filter(pair -> pair.finding().simulated())
                        .count());
    }

    private static int count(List<Pair> pairs, LeftOut why) {
        return (int) pairs.stream().filter(pair -> pair.leftOut() == why).count();
    }
}

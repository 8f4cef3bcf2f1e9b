package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.science.comparison.Discrepancy;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** One estimate against the records for the same sources and time. */
@Schema(name = "ComparisonPair")
record Pair(
        List<String> sources,
        Instant start,
        Instant end,
        boolean simulated,
        TopDown topDown,
        BottomUp bottomUp,
        Verdict verdict,

        @Schema(description = "A snapshot against an annual figure proves nothing by itself.")
        boolean indicative,

        @Schema(
                description =
                        "Top-down less bottom-up, and the smallest discrepancy either way that a test at 95 % could have shown.")
        @Nullable
        Discrepancy test,

        String explanation,
        List<String> caveats,

        @Schema(description = "Why the summary leaves the pair out. Null if it counts.") @Nullable
        LeftOut leftOut) {

    static Pair of(Estimate estimate, Counterpart counterpart) {
        TopDown topDown = TopDown.of(estimate);
        Optional<UncertainRate> reported = counterpart.bottomUp().withError();
        Discrepancy test = topDown.withError()
                .filter(measured -> estimate.informed())
                .flatMap(measured -> reported.map(other -> Discrepancy.between(measured, other)))
                .orElse(null);
        String explanation;
        LeftOut leftOut = null;
        if (!estimate.informed()) {
            leftOut = LeftOut.NOT_INFORMED;
            explanation = "The data did not inform this estimate: it repeats its prior, and is no measurement.";
        } else if (reported.isEmpty()) {
            leftOut = LeftOut.WITHOUT_DATA;
            explanation = counterpart.whyNone();
        } else if (test == null) {
            explanation =
                    "The estimate states no error, so the difference cannot be tested. Import it again with sigma_kg_h.";
        } else {
            explanation = (counterpart.indicative() ? "Indicative only. " : "")
                    + explain(test, topDown.rateKgPerHour(), reported.get().kgPerHour());
        }
        return new Pair(
                estimate.sources(),
                estimate.start(),
                estimate.end(),
                estimate.simulated(),
                topDown,
                counterpart.bottomUp(),
                test == null ? Verdict.NO_DATA : Verdict.of(test),
                counterpart.indicative(),
                test,
                (estimate.simulated() ? "Simulated. " : "") + explanation,
                Stream.concat(
                                counterpart.caveats().stream(),
                                estimate.flags().stream().map(EstimatesMessage.Flag::message))
                        .toList(),
                leftOut);
    }

    /** The same pair, whose methane the summary already has from another estimate. */
    Pair repeating(UUID counted) {
        List<String> more = new ArrayList<>(caveats);
        more.add("The summary leaves this pair out: it overlaps the estimate " + counted
                + " of the same job, which counts.");
        return new Pair(
                sources,
                start,
                end,
                simulated,
                topDown,
                bottomUp,
                verdict,
                indicative,
                test,
                explanation,
                more,
                LeftOut.OVERLAPPING);
    }

    private static String explain(Discrepancy test, double measured, double reported) {
        double difference = test.differenceKgPerHour();
        String finding = "The measured " + kgPerHour(measured) + " is " + kgPerHour(Math.abs(difference))
                + (difference < 0 ? " below" : " above") + " the reported " + kgPerHour(reported);
        if (test.higher() || test.lower()) {
            return finding + ", which is more than the "
                    + kgPerHour(test.higher() ? test.detectableExcessKgPerHour() : test.detectableShortfallKgPerHour())
                    + " that the errors of both explain at 95 %.";
        }
        return finding + ", which the errors of both explain at 95 %. An excess under "
                + kgPerHour(test.detectableExcessKgPerHour()) + " or a shortfall under "
                + kgPerHour(test.detectableShortfallKgPerHour()) + " could not have been shown.";
    }

    private static String kgPerHour(double rate) {
        return (Math.abs(rate) < 100 ? String.format(Locale.ROOT, "%.1f", rate) : String.valueOf(Math.round(rate)))
                + " kg/h";
    }
}

package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.firedamp.inventory.comparison.Comparisons;
import org.firedamp.inventory.comparison.Finding;
import org.firedamp.inventory.comparison.Significance;
import org.firedamp.inventory.comparison.TopDown;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.estimate.Estimate;
import org.jspecify.annotations.Nullable;

/** One test of a mine's year: what was measured, against what a record says. */
@Schema(name = "ReportCheck")
record Check(
        @Schema(description = "`top-down`, `operator` (its own top-down estimates) or `shaft-sensors`.")
        String measuredBy,

        @Schema(description = "`shaft-sensors` or an inventory type.")
        String against,

        Verdict verdict,

        @Schema(description = "A snapshot against an annual figure proves nothing by itself.")
        boolean indicative,

        @Schema(description = "A difference from a modelled figure says nothing about the mine's report.")
        boolean modelled,

        @Schema(description = "The sources that both sides are of.")
        List<String> sources,

        int flights,
        @Nullable Double measuredKgPerHour,
        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,
        @Nullable Double reportedKgPerHour,
        @Nullable Significance test,
        String explanation,
        List<String> caveats,
        List<UUID> estimates,

        @Schema(description = "The organisations whose estimates these are.")
        List<String> owners) {
    static final String TOP_DOWN = "top-down";
    static final String OPERATOR = "operator";

    static Check of(String measuredBy, String against, Finding finding, List<Estimate> among) {
        TopDown measured = finding.topDown();
        List<UUID> used = measured == null ? List.of() : measured.estimates();
        return new Check(
                measuredBy,
                against,
                finding.verdict(),
                finding.indicative(),
                finding.bottomUp().grounds().modelled(),
                finding.sources(),
                finding.flights(),
                measured == null ? null : measured.rateKgPerHour(),
                measured == null ? null : measured.lower95KgPerHour(),
                measured == null ? null : measured.upper95KgPerHour(),
                finding.bottomUp().rateKgPerHour(),
                finding.test(),
                finding.explanation(),
                finding.caveats(),
                used,
                among.stream()
                        .filter(estimate -> used.contains(estimate.id()))
                        .map(Estimate::owner)
                        .distinct()
                        .sorted()
                        .toList());
    }

    boolean bySensors() {
        return measuredBy.equals(Comparisons.SHAFT_SENSORS);
    }

    /** By others than the mine's operator. */
    boolean byTopDown() {
        return measuredBy.equals(TOP_DOWN);
    }

    boolean ofSensors() {
        return against.equals(Comparisons.SHAFT_SENSORS);
    }
}

package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;

/** The reported side of a pair, and what it rests on. Without data the rates are null. */
record BottomUp(
        @Nullable Double rateKgPerHour,
        @Nullable Double sigmaKgPerHour,
        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,

        @Schema(description = "Whether the error is this platform's assumption. The pair's caveats say which.")
        boolean sigmaAssumed,

        @Schema(description = "The share of the window that has shaft records, for the source with the least.")
        @Nullable
        Double coverage,

        List<UUID> datasets,
        List<AnnualShare> annualFigures) {

    /** A facility's annual figure, and the part of it that falls to the estimate's sources. */
    record AnnualShare(@JsonUnwrapped AnnualFigure figure, double share) {}

    static BottomUp of(
            @Nullable UncertainRate rate,
            boolean sigmaAssumed,
            @Nullable Double coverage,
            List<UUID> datasets,
            List<AnnualShare> figures) {
        return rate == null
                ? new BottomUp(null, null, null, null, false, coverage, datasets, figures)
                : new BottomUp(
                        rate.kgPerHour(),
                        rate.sigmaKgPerHour(),
                        rate.lower95KgPerHour(),
                        rate.upper95KgPerHour(),
                        sigmaAssumed,
                        coverage,
                        datasets,
                        figures);
    }

    Optional<UncertainRate> withError() {
        return rateKgPerHour == null || sigmaKgPerHour == null || lower95KgPerHour == null || upper95KgPerHour == null
                ? Optional.empty()
                : Optional.of(new UncertainRate(rateKgPerHour, sigmaKgPerHour, lower95KgPerHour, upper95KgPerHour));
    }
}

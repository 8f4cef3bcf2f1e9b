package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** The measured side of a pair, and what it rests on. */
record TopDown(
        double rateKgPerHour,
        @Nullable Double sigmaKgPerHour,
        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,
        UUID estimate,
        @Nullable String method,
        @Nullable String campaign,
        @Nullable UUID job,
        @Nullable String citation,

        @Schema(description = "The codes of the quality criteria that were not met.")
        List<String> flags) {

    static TopDown of(Estimate estimate) {
        return new TopDown(
                estimate.rateKgPerHour(),
                estimate.sigmaKgPerHour(),
                estimate.lower95KgPerHour(),
                estimate.upper95KgPerHour(),
                estimate.id(),
                estimate.method(),
                estimate.campaign(),
                estimate.job(),
                estimate.citation(),
                estimate.flags().stream().map(EstimatesMessage.Flag::code).toList());
    }

    /** Nothing without an error. No measurement is exact, so an interval of no width is none either. */
    Optional<UncertainRate> withError() {
        return sigmaKgPerHour == null
                        || lower95KgPerHour == null
                        || upper95KgPerHour == null
                        || upper95KgPerHour <= lower95KgPerHour
                ? Optional.empty()
                : Optional.of(new UncertainRate(rateKgPerHour, sigmaKgPerHour, lower95KgPerHour, upper95KgPerHour));
    }
}

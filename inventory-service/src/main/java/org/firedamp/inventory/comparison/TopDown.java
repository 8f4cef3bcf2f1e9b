package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** The measured side of a pair, and what it rests on. */
public record TopDown(
        double rateKgPerHour,
        @Nullable Double sigmaKgPerHour,
        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,
        @Schema(description = "The first of `estimates`.") UUID estimate,
        List<UUID> estimates,

        @Schema(description = "Null, like campaign, job and citation, where the estimates differ in it.") @Nullable
        String method,

        @Nullable String campaign,
        @Nullable UUID job,
        @Nullable String citation,

        @Schema(description = "The codes of the quality criteria that were not met.")
        List<String> flags) {

    static TopDown of(double kgPerHour, @Nullable UncertainRate withError, List<Estimate> estimates) {
        return new TopDown(
                kgPerHour,
                withError == null ? null : withError.sigmaKgPerHour(),
                withError == null ? null : withError.lower95KgPerHour(),
                withError == null ? null : withError.upper95KgPerHour(),
                estimates.get(0).id(),
                estimates.stream().map(Estimate::id).toList(),
                common(estimates, Estimate::method),
                common(estimates, Estimate::campaign),
                common(estimates, Estimate::job),
                common(estimates, Estimate::citation),
                estimates.stream()
                        .flatMap(estimate -> estimate.flags().stream())
                        .map(EstimatesMessage.Flag::code)
                        .distinct()
                        .toList());
    }

    private static <T> @Nullable T common(List<Estimate> estimates, Function<Estimate, @Nullable T> field) {
        T first = field.apply(estimates.get(0));
        return estimates.stream().allMatch(estimate -> Objects.equals(field.apply(estimate), first)) ? first : null;
    }
}

package org.firedamp.inventory.comparison;

import java.util.Optional;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;

/** One estimate, and what the records have to set against it. */
record Match(Estimate estimate, Subject subject, Counterpart counterpart) {
    /** How much a match can say, the most first. Where matches are combined, only the best kind among them is used. */
    enum Standing {
        TESTED(null),
        WITHOUT_ERROR(null),
        DETECTED_PLUME(LeftOut.DETECTED_PLUME),
        WITHOUT_DATA(LeftOut.WITHOUT_DATA),
        NOT_INFORMED(LeftOut.NOT_INFORMED);

        final @Nullable LeftOut leftOut;

        Standing(@Nullable LeftOut leftOut) {
            this.leftOut = leftOut;
        }
    }

    Standing standing() {
        if (!estimate.informed()) {
            return Standing.NOT_INFORMED;
        }
        if (counterpart.rate() == null) {
            return Standing.WITHOUT_DATA;
        }
        // It was picked for being large, which only a record of the same moment is picked for too.
        if (estimate.detectedPlume() && counterpart.indicative()) {
            return Standing.DETECTED_PLUME;
        }
        return measured().isPresent() ? Standing.TESTED : Standing.WITHOUT_ERROR;
    }

    /** Nothing without an error. No measurement is exact, so an interval of no width is none either. */
    Optional<UncertainRate> measured() {
        Double sigma = estimate.sigmaKgPerHour();
        Double lower = estimate.lower95KgPerHour();
        Double upper = estimate.upper95KgPerHour();
        return sigma == null || lower == null || upper == null || upper <= lower
                ? Optional.empty()
                : Optional.of(new UncertainRate(estimate.rateKgPerHour(), sigma, lower, upper));
    }
}

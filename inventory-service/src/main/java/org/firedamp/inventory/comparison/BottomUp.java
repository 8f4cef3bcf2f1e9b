package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;

/** The reported side of a pair, and what it rests on. Without data the rates are null. */
public record BottomUp(
        @Nullable Double rateKgPerHour,
        @Nullable Double sigmaKgPerHour,
        @Nullable Double lower95KgPerHour,
        @Nullable Double upper95KgPerHour,
        @JsonUnwrapped Grounds grounds) {

    static BottomUp of(@Nullable UncertainRate rate, Grounds grounds) {
        return rate == null
                ? new BottomUp(null, null, null, null, grounds)
                : new BottomUp(
                        rate.kgPerHour(),
                        rate.sigmaKgPerHour(),
                        rate.lower95KgPerHour(),
                        rate.upper95KgPerHour(),
                        grounds);
    }
}

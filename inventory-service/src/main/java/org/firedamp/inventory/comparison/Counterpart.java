package org.firedamp.inventory.comparison;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.firedamp.science.comparison.CorrelatedRate;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of record has to set against an estimate.
 *
 * @param whyNone a sentence, where there is no rate; else empty
 * @param indicative whether it is a figure for a longer time than the estimate's own
 */
record Counterpart(
        @Nullable CorrelatedRate rate, Grounds grounds, String whyNone, boolean indicative, List<String> caveats) {
    static Counterpart of(CorrelatedRate rate, Grounds grounds, boolean indicative, List<String> caveats) {
        return new Counterpart(rate, grounds, "", indicative, caveats);
    }

    static Counterpart none(String why) {
        return none(why, Grounds.NONE);
    }

    static Counterpart none(String why, Grounds grounds) {
        return new Counterpart(null, grounds, why, false, List.of());
    }

    /** The sum for different sources or years. If one of them has no rate, neither has the sum. */
    static Counterpart sum(List<Counterpart> parts) {
        return parts.stream()
                .filter(part -> part.rate == null)
                .findFirst()
                .orElseGet(() -> of(
                        CorrelatedRate.sum(
                                parts.stream().map(Counterpart::requireRate).toList()),
                        Grounds.of(parts.stream().map(Counterpart::grounds).toList()),
                        parts.stream().anyMatch(Counterpart::indicative),
                        parts.stream()
                                .flatMap(part -> part.caveats.stream())
                                .distinct()
                                .toList()));
    }

    CorrelatedRate requireRate() {
        return Objects.requireNonNull(rate);
    }

    Counterpart times(double weight) {
        return rate == null ? this : of(rate.times(weight), grounds, indicative, caveats);
    }

    Counterpart noting(List<String> more) {
        return rate == null
                ? this
                : of(
                        rate,
                        grounds,
                        indicative,
                        Stream.concat(more.stream(), caveats.stream()).toList());
    }
}

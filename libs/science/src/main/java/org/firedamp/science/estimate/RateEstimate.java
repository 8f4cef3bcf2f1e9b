package org.firedamp.science.estimate;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The methane that the sources emitted together between two times. The 95 % interval is skewed, so it is not the rate
 * plus or minus two sigma.
 *
 * @param sources the sources' ids
 */
public record RateEstimate(
        List<String> sources,
        Instant start,
        Instant end,
        double rateKgPerHour,
        double sigmaKgPerHour,
        double lower95KgPerHour,
        double upper95KgPerHour,
        Budget budget,
        List<Flag> flags) {

    public RateEstimate {
        sources = List.copyOf(sources);
        flags = List.copyOf(flags);
        if (!Double.isFinite(rateKgPerHour + sigmaKgPerHour + lower95KgPerHour + upper95KgPerHour)) {
            throw new IllegalArgumentException("The estimate for " + sources + " is not a finite number.");
        }
    }

    /** The same estimate with these flags after its own. */
    public RateEstimate withFlags(List<Flag> more) {
        return new RateEstimate(
                sources,
                start,
                end,
                rateKgPerHour,
                sigmaKgPerHour,
                lower95KgPerHour,
                upper95KgPerHour,
                budget,
                Stream.concat(flags.stream(), more.stream()).toList());
    }
}

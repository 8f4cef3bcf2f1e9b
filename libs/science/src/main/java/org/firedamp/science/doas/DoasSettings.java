package org.firedamp.science.doas;

import static org.firedamp.science.estimate.Bounds.check;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * The retrieval's parameters. The two that scale the columns have no default, since they belong to the user's table.
 *
 * @param seed unused: the retrieval draws no random numbers
 * @param backgroundColumnMolecCm2 the methane column of the table's atmosphere
 * @param conversionFactor the paper's k: one over the averaging kernel below the aircraft
 * @param fitWindows each has a polynomial of its own; by default they are equal pieces of at most 26 nm
 * @param maxResidualRatio a spectrum whose fit leaves this many times the flight's median residual is left out
 * @param backgroundSpans times outside any plume, which set the anomaly's zero; by default they are found
 */
public record DoasSettings(
        @Nullable Instant start,
        @Nullable Instant end,
        long seed,
        @Nullable Double backgroundColumnMolecCm2,
        @Nullable Double conversionFactor,
        List<Window> fitWindows,
        int polynomialDegree,
        double maxShiftNm,
        double maxResidualRatio,
        List<TimeSpan> backgroundSpans) {

    public static final DoasSettings DEFAULTS =
            new DoasSettings(null, null, 0, null, null, List.of(), 3, 0.5, 3, List.of());

    /** Both ends are included. */
    public record Window(double fromNm, double toNm) {
        public Window {
            if (!(fromNm < toNm)) {
                throw new IllegalArgumentException(
                        "fitWindows: fromNm (" + fromNm + ") must be under toNm (" + toNm + ").");
            }
        }

        boolean holds(double wavelengthNm) {
            return wavelengthNm >= fromNm && wavelengthNm <= toNm;
        }
    }

    /** Refuses, with an {@link IllegalArgumentException} that names the parameter, a value that cannot be meant. */
    public DoasSettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        check("backgroundColumnMolecCm2", backgroundColumnMolecCm2, 1e19, 1e20);
        check("conversionFactor", conversionFactor, 0.2, 2);
        check("polynomialDegree", (double) polynomialDegree, 0, 6);
        check("maxShiftNm", maxShiftNm, 0, 2);
        check("maxResidualRatio", maxResidualRatio, 1, 1000);
        fitWindows = List.copyOf(fitWindows);
        backgroundSpans = List.copyOf(backgroundSpans);
        for (int i = 0; i < fitWindows.size(); i++) {
            Window window = fitWindows.get(i);
            if (fitWindows.stream()
                    .limit(i)
                    .anyMatch(other -> other.fromNm() < window.toNm() && window.fromNm() < other.toNm())) {
                throw new IllegalArgumentException(
                        "fitWindows must not overlap, and the one from " + window.fromNm() + " nm does.");
            }
        }
    }
}

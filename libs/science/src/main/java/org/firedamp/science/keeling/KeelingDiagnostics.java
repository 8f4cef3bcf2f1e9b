package org.firedamp.science.keeling;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.estimate.Flag;
import org.jspecify.annotations.Nullable;

/** The source's signature in each ratio that could be fitted, and the quality criteria that are missed. */
public record KeelingDiagnostics(
        @Nullable Signature d13c, @Nullable Signature d2h, List<Flag> flags) {

    /**
     * One Keeling plot. The line is {@code interceptPermil + slopePermilPpm / ch4Ppm}.
     *
     * @param interceptPermil the source's signature
     * @param yorkSigmaPermil the intercept's error from the samples' errors alone, whatever their scatter
     * @param reducedChiSquare near 1 where those errors explain the scatter
     * @param samples those in the fit
     */
    public record Signature(
            double interceptPermil,
            double sigmaPermil,
            double lower95Permil,
            double upper95Permil,
            double slopePermilPpm,
            double yorkSigmaPermil,
            double reducedChiSquare,
            int samples,
            int outliers,
            Instant start,
            Instant end,
            double lowestCh4Ppm,
            double highestCh4Ppm,
            Reference silesianCoal,
            Points points,
            Line line) {}

    /**
     * A published range.
     *
     * @param verdict {@code inside} or {@code outside} if the whole 95 % interval is, and otherwise {@code overlaps}
     */
    public record Reference(double lowerPermil, double upperPermil, String verdict) {}

    /** Parallel series in order of time, thinned where they are long. */
    public record Points(
            List<Instant> time,
            double[] inverseCh4PerPpm,
            double[] inverseCh4ErrorPerPpm,
            double[] deltaPermil,
            double deltaErrorPermil,
            boolean[] outlier) {}

    /** The line from the intercept to the background, with its 95 % band. */
    public record Line(
            double[] inverseCh4PerPpm, double[] deltaPermil, double[] lower95Permil, double[] upper95Permil) {}
}

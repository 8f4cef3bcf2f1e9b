package org.firedamp.science.upscaling;

import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** A region's total by one way, or why there is none. */
public sealed interface Upscaled {

    /**
     * @param paperSigmaKtPerYear by the paper's recipe, which gives none for the scaled inventory
     * @param samplingKtPerYear the part of the error that comes from the choice and the measurement of the shafts
     * @param sharedKtPerYear the part that is common to all shafts, so that no number of them shrinks it
     */
    record Total(
            double ktPerYear,
            double sigmaKtPerYear,
            double lower95KtPerYear,
            double upper95KtPerYear,
            @Nullable Double paperSigmaKtPerYear,
            double samplingKtPerYear,
            double sharedKtPerYear)
            implements Upscaled {
        private static final double MOST_DEGREES = 1000;

        /** A small sample mostly misses the few large shafts, so the total is taken as unbiased but lognormal. */
        static Total of(
                double ktPerYear,
                double relativeVariance,
                double sharedRelativeSigma,
                double degreesOfFreedom,
                @Nullable Double paperSigma) {
            double whole = relativeVariance + sharedRelativeSigma * sharedRelativeSigma;
            double logVariance = Math.log1p(whole);
            double centre = ktPerYear * Math.exp(logVariance / 2);
            // Welch and Satterthwaite: the shared part is stated, not estimated from the sample.
            double degrees = Math.min(MOST_DEGREES, degreesOfFreedom * Math.pow(whole / relativeVariance, 2));
            double t = new TDistribution(null, degrees).inverseCumulativeProbability(0.975);
            double factor = Math.exp(t * Math.sqrt(logVariance));
            return new Total(
                    ktPerYear,
                    ktPerYear * Math.sqrt(whole),
                    centre / factor,
                    centre * factor,
                    paperSigma,
                    ktPerYear * Math.sqrt(relativeVariance),
                    ktPerYear * sharedRelativeSigma);
        }
    }

    record Impossible(String reason) implements Upscaled {}
}

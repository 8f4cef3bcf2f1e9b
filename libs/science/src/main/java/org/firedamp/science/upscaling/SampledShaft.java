package org.firedamp.science.upscaling;

import org.jspecify.annotations.Nullable;

/**
 * One shaft's mean over the occasions on which it was measured.
 *
 * @param sigmaKtPerYear the mean error of one occasion's measurement
 * @param records null if the shaft's own records cover none of those occasions
 * @param inFits false keeps it out of both fits; it still counts in the means
 */
public record SampledShaft(
        double ktPerYear,
        double sigmaKtPerYear,
        int occasions,
        @Nullable Records records,
        boolean inFits) {

    /** The mean of a shaft's own records, and the top-down mean over the same occasions. */
    public record Records(double recordedKtPerYear, double topDownKtPerYear) {}

    public SampledShaft {
        if (occasions < 1 || !Double.isFinite(ktPerYear) || !(sigmaKtPerYear >= 0)) {
            throw new IllegalArgumentException("a sampled shaft needs a rate, an error and an occasion, not "
                    + ktPerYear + " ± " + sigmaKtPerYear + " kt a year on " + occasions);
        }
    }
}

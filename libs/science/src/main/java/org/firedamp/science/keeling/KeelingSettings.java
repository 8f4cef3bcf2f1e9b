package org.firedamp.science.keeling;

import java.time.Instant;
import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The method's parameters. Errors are one standard deviation.
 *
 * @param seed unused: the method draws no random numbers
 * @param d13cErrorPermil of one sample; if absent, the scatter around the line stands for it
 * @param d13cCalibrationPermil of the scale, which all samples share
 * @param keepOutliers whether outliers stay in the fit; they are flagged either way
 */
public record KeelingSettings(
        @Nullable Instant start,
        @Nullable Instant end,
        long seed,
        double ch4ErrorPpm,
        @Nullable Double d13cErrorPermil,
        @Nullable Double d2hErrorPermil,
        double d13cCalibrationPermil,
        double d2hCalibrationPermil,
        boolean keepOutliers) {
    public static final KeelingSettings DEFAULTS = new KeelingSettings(null, null, 0, 0.005, null, null, 0, 0, false);

    public KeelingSettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        Bounds.check("ch4ErrorPpm", ch4ErrorPpm, 0, 100);
        Bounds.check("d13cErrorPermil", d13cErrorPermil, 0.001, 50);
        Bounds.check("d2hErrorPermil", d2hErrorPermil, 0.01, 200);
        Bounds.check("d13cCalibrationPermil", d13cCalibrationPermil, 0, 50);
        Bounds.check("d2hCalibrationPermil", d2hCalibrationPermil, 0, 200);
    }

    @Nullable
    Double errorPermil(Isotope isotope) {
        return isotope == Isotope.CARBON ? d13cErrorPermil : d2hErrorPermil;
    }

    double calibrationPermil(Isotope isotope) {
        return isotope == Isotope.CARBON ? d13cCalibrationPermil : d2hCalibrationPermil;
    }
}

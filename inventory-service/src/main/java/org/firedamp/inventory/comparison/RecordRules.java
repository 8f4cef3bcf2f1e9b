package org.firedamp.inventory.comparison;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is asked and assumed of any series of a shaft's rates. */
public final class RecordRules {
    /** Records that cover less of a time do not stand for it. */
    public static final double LEAST_COVERAGE = 0.5;
    /** What Krautwurst et al. 2021 give to a mine's hourly rates whose calibration is unknown. */
    private static final double ASSUMED_RELATIVE_SIGMA = 0.2;

    private RecordRules() {}

    public static double sigma(double value, @Nullable Double statedSigma) {
        return Objects.requireNonNullElse(statedSigma, ASSUMED_RELATIVE_SIGMA * Math.abs(value));
    }

    public static String errorAssumed(String records) {
        return records + " state no error, so " + Sentences.percent(ASSUMED_RELATIVE_SIGMA) + " is assumed.";
    }
}

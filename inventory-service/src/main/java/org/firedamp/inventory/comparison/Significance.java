package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.media.Schema;
import org.firedamp.science.comparison.Discrepancy;

/** The test behind a verdict, and the smallest discrepancy either way that it could have shown. */
@Schema(name = "Significance")
public record Significance(
        String name,

        @Schema(description = "The measured rate less the reported one.")
        double differenceKgPerHour,

        @Schema(description = "A difference above this is `higher`.")
        double detectableExcessKgPerHour,

        @Schema(description = "A difference below minus this is `lower`.")
        double detectableShortfallKgPerHour,

        @Schema(description = "The difference in standard deviations, at most 99. The limits lie at ±1.96.")
        double standardScore) {
    private static final double GREATEST_SCORE = 99;

    public static Significance of(Discrepancy test) {
        return new Significance(
                "Two-sided test of the difference at 95 %, with the errors of both sides",
                test.differenceKgPerHour(),
                test.detectableExcessKgPerHour(),
                test.detectableShortfallKgPerHour(),
                Math.max(-GREATEST_SCORE, Math.min(GREATEST_SCORE, test.standardScore())));
    }
}

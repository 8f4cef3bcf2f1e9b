package org.firedamp.flux.job;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.firedamp.service.problem.ProblemBody;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "JobVerification",
        description = "A job that is run again from its original files. It stores no estimate.")
record Verification(
        @Schema(description = "The job that is verified.") UUID job,

        @Schema(description = "Of the second run. Successful means that there is a finding, whatever its verdict.")
        JobStatus status,

        @Schema(description = "From 0 to 1.") double progress,

        @Schema(description = "What the second run is doing, or waits for.") @Nullable
        String stage,

        @Schema(description = "Why there is no finding.") @Nullable
        ProblemBody error,

        @Schema(description = "When it was asked for.") Instant submittedAt,
        @Schema(description = "When it ended.") @Nullable Instant finishedAt,
        @Schema(description = "What came of it.") @Nullable Finding finding) {

    static final int FORMAT_VERSION = 1;

    enum Verdict {
        CONFIRMED,
        DIFFERENT,
        ORIGINAL_DAMAGED;

        @JsonValue
        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Schema(name = "VerificationFinding")
    record Finding(
            @Schema(description = "Whether the second run gave the stored numbers.")
            Verdict verdict,

            @Schema(description = "The verdict in words, with what it does and does not show.")
            String summary,

            @Schema(description = "The version that computed the stored result.")
            String version,

            @Schema(description = "The version that ran it again.")
            String versionNow,

            @Schema(description = "The files that were read again.")
            List<Original> originals,

            @Schema(description = "The stored values that were compared.")
            int valuesCompared,

            @Schema(description = "Those of them that differ.")
            int valuesDifferent,

            @Schema(description = "The first 50 of those, estimates first.")
            List<Difference> differences) {}

    @Schema(name = "VerifiedOriginal")
    record Original(
            @Schema(description = "The dataset's id.") UUID dataset,
            @Schema(description = "As the job recorded it.") String sha256,

            @Schema(description = "Of the bytes that are stored now; null if they cannot be read.") @Nullable
            String sha256Now) {

        boolean matches() {
            return sha256.equals(sha256Now);
        }
    }

    @Schema(name = "VerificationDifference")
    record Difference(
            @Schema(description = "A JSON pointer into the result.")
            String field,

            @Schema(description = "The stored value.") String stored,

            @Schema(description = "The value of the second run.")
            String now) {}
}

package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An estimate, or the mean of several, against the records for the same sources and times. */
@Schema(name = "ComparisonPair")
record Pair(
        @JsonUnwrapped Finding finding,

        @Schema(description = "Why the summary leaves the pair out. Null if it counts.") @Nullable
        LeftOut leftOut) {
    TopDown measured() {
        return Objects.requireNonNull(finding.topDown());
    }
}

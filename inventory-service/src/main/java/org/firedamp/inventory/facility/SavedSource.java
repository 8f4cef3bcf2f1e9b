package org.firedamp.inventory.facility;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to an admin who gives a source. */
record SavedSource(
        @JsonUnwrapped Source source,

        @Schema(description = "About imported sources in the same place that stay apart. Absent if there are none.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Nullable
        List<String> warnings) {}

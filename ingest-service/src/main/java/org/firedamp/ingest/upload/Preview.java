package org.firedamp.ingest.upload;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.firedamp.ingest.dataset.Dataset;
import org.firedamp.ingest.rows.Row;
import org.jspecify.annotations.Nullable;

/** What an upload would become. It has no id, since nothing was stored. */
record Preview(
        boolean dryRun,

        @JsonUnwrapped @JsonIgnoreProperties({"id", "uploadedAt"})
        Dataset dataset,

        @Schema(description = "The earliest rows, in canonical columns and units.")
        List<Row> firstRows,

        @Schema(description = "The dataset that this very upload already is, if any.") @Nullable
        UUID storedAs) {}

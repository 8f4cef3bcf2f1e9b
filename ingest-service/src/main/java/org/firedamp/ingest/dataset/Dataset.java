package org.firedamp.ingest.dataset;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.samples.ColumnSummary;
import org.jspecify.annotations.Nullable;

/** A dataset as the API shows it. */
public record Dataset(
        UUID id,
        String kind,
        @Nullable String name,
        @Nullable String campaign,

        @Schema(description = "The organisation that uploaded it.")
        String owner,

        Instant uploadedAt,

        @Schema(description = "As recognised from the content.")
        String format,

        @Schema(description = "Of a multipart upload.") @Nullable
        String fileName,

        @Schema(description = "Of the original.") String sha256,
        long sizeBytes,

        @Schema(description = "The options that it was read with.")
        Map<String, String> options,

        long rows,
        long rowsSkipped,
        @Schema(description = "Why rows were left out.") List<SkippedRows> skipped,
        @Schema(description = "The first sample.") Instant start,

        @Schema(description = "The last sample, or the end of the last interval.")
        Instant end,

        @Schema(description = "West, south, east, north; null without positions.") @Nullable
        List<Double> bbox,

        @Schema(description = "The sources that shaft data is for.")
        List<String> sources,

        List<String> warnings,

        @Schema(description = "By canonical name, in canonical units.")
        Map<String, ColumnSummary> columns) {}

package org.firedamp.inventory.shaft;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An upload that records came from. */
public record ShaftFile(
        UUID dataset,

        @Schema(description = "Of the uploaded file. Null until the hash of an old upload has arrived.") @Nullable
        String sha256) {}

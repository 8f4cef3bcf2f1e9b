package org.firedamp.inventory.audit;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.firedamp.service.identity.Role;
import org.jspecify.annotations.Nullable;

/** One change. Its states stay JSON text, so that a CSV of the log has the same columns whatever changed. */
record AuditEntry(
        UUID id,
        Instant at,

        @Schema(description = "Of the key that made the change.")
        String organisation,

        Role role,

        @Schema(description = "The key's id. Null for a user, and where the platform itself acted.") @Nullable
        UUID key,

        @Schema(example = "estimate.published") String action,

        @Schema(description = "What changed, as its path below `/api/v1/`.")
        String subject,

        @Nullable String reason,

        @JsonRawValue @Schema(description = "Null for a new thing.", implementation = Object.class) @Nullable
        String before,

        @JsonRawValue @Schema(description = "Null for a thing that is gone.", implementation = Object.class) @Nullable
        String after,

        @Schema(description = "The subject of the identity provider's token, where a user acted.") @Nullable
        String user) {}

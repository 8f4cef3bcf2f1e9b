package org.firedamp.service.peer;

import java.time.Instant;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;

/**
 * A change for the audit log, which the inventory keeps. Its id makes a second delivery harmless.
 *
 * @param action the kind of thing and what befell it, such as {@code key.revoked}
 * @param subject the thing's path below {@code /api/v1/}, such as {@code keys/<id>}
 * @param before anything that can be written as JSON, and holds no secret
 */
public record AuditMessage(
        UUID id,
        Instant at,
        Caller by,
        String action,
        String subject,
        @Nullable String reason,
        @Nullable Object before,
        @Nullable Object after) {

    public static final String PATH = "/internal/v1/audit";
}

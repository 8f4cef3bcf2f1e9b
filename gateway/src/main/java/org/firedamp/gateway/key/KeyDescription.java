package org.firedamp.gateway.key;

import java.time.Instant;
import java.util.UUID;
import org.firedamp.service.identity.Role;
import org.jspecify.annotations.Nullable;

/** A key without its secret. */
record KeyDescription(
        UUID id,
        String organisation,
        Role role,
        Instant createdAt,
        @Nullable Instant revokedAt,
        @Nullable Instant expiresAt) {}

package org.firedamp.gateway.key;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.request.Sha256;
import org.jspecify.annotations.Nullable;

/** A key as it is stored: by its hash. Keys are long and random, so a fast hash is enough. */
@Entity
class ApiKey {

    enum Origin {
        API,
        ENVIRONMENT,
        DATA_FOLDER
    }

    @Id
    private UUID id;

    @Column(unique = true)
    private String sha256;

    private String organisation;

    @Enumerated(EnumType.STRING)
    private Role role;

    @Enumerated(EnumType.STRING)
    @Column(updatable = false)
    private Origin origin;

    private Instant createdAt;
    private @Nullable Instant expiresAt;
    private @Nullable Instant revokedAt;

    protected ApiKey() {}

    ApiKey(String secret, Caller holder, Origin origin, Instant now, @Nullable Instant expiresAt) {
        id = UUID.randomUUID();
        sha256 = Sha256.hex(secret);
        organisation = holder.organisation();
        role = holder.role();
        this.origin = origin;
        createdAt = now;
        this.expiresAt = expiresAt;
    }

    void revoke(Instant now) {
        revokedAt = now;
    }

    boolean isRevoked() {
        return revokedAt != null;
    }

    boolean isValidAt(Instant now) {
        return revokedAt == null && (expiresAt == null || now.isBefore(expiresAt));
    }

    UUID id() {
        return id;
    }

    Caller holder() {
        return new Caller(organisation, role, id);
    }

    KeyDescription describe() {
        return new KeyDescription(id, organisation, role, createdAt, revokedAt, expiresAt);
    }
}

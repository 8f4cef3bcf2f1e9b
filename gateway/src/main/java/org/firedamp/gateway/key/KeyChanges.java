package org.firedamp.gateway.key;

import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.AuditMessage;
import org.firedamp.service.peer.Outbox;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Every change to a key, each in one transaction with its entry for the audit log. */
@Component
@Transactional
class KeyChanges {
    private final ApiKeys keys;
    private final Outbox outbox;
    private final Clock clock;

    KeyChanges(ApiKeys keys, Outbox outbox, Clock clock) {
        this.keys = keys;
        this.outbox = outbox;
        this.clock = clock;
    }

    ApiKey issue(Caller by, String secret, Caller holder, ApiKey.Origin origin, @Nullable Instant expiresAt) {
        ApiKey key = new ApiKey(secret, holder, origin, clock.instant(), expiresAt);
        keys.save(key);
        log(by, "key.issued", key, null, key.describe());
        return key;
    }

    void revoke(Caller by, UUID id) {
        ApiKey key = keys.findLockedById(id).orElseThrow(() -> Problem.notFound("key", id));
        if (!key.isRevoked()) {
            KeyDescription before = key.describe();
            key.revoke(clock.instant());
            log(by, "key.revoked", key, before, key.describe());
        }
    }

    /** Forgets a first admin key for which the operator gave another. Unlike a revoked one, it can be given again. */
    void replace(ApiKey key) {
        keys.delete(key);
        log(Caller.PLATFORM, "key.replaced", key, key.describe(), null);
    }

    private void log(
            Caller by, String action, ApiKey key, @Nullable KeyDescription before, @Nullable KeyDescription after) {
        outbox.send(
                ServiceSchema.INVENTORY,
                AuditMessage.PATH,
                new AuditMessage(
                        UUID.randomUUID(), clock.instant(), by, action, "keys/" + key.id(), null, before, after));
    }
}

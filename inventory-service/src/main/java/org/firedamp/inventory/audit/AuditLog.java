package org.firedamp.inventory.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.AuditMessage;
import org.firedamp.service.request.Sha256;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;

/** Appends to the log. Nothing changes or removes an entry. */
@Component
public final class AuditLog {
    static final String USERS = "users/";
    private static final String USER_FIRST_ACTED = "user.first-acted";

    private final JdbcClient sql;
    private final JsonMapper json;
    private final Clock clock;

    AuditLog(JdbcClient sql, JsonMapper json, Clock clock) {
        this.sql = sql;
        this.json = json;
        this.clock = clock;
    }

    /**
     * Logs a change in the transaction that makes it, so that both are kept or neither. A request that left its
     * subject as it was is no change, and is not logged.
     *
     * @param action the kind of thing and what befell it, such as {@code facility.changed}
     * @param subject the thing's path below {@code /api/v1/}, such as {@code facilities/pniowek}
     * @param before anything that can be written as JSON; null for a new thing
     * @param after likewise; null for a thing that is gone
     */
    public void record(
            Caller by,
            String action,
            String subject,
            @Nullable String reason,
            @Nullable Object before,
            @Nullable Object after) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("an audit entry belongs in the transaction of the change that it reports");
        }
        if (before == null || !before.equals(after)) {
            append(new AuditMessage(UUID.randomUUID(), clock.instant(), by, action, subject, reason, before, after));
        }
    }

    /** Once, however often it comes. */
    void append(AuditMessage change) {
        Caller by = change.by();
        if (by.user() == null) {
            insert(change, by.key());
        } else {
            // A user has no key, so an entry that names the user stands in for one.
            UUID user = idOf(by.user());
            insert(
                    new AuditMessage(user, change.at(), by, USER_FIRST_ACTED, USERS + by.user(), null, null, null),
                    user);
            insert(change, user);
        }
    }

    static UUID idOf(String user) {
        return UUID.nameUUIDFromBytes(Sha256.digest().digest(user.getBytes(UTF_8)));
    }

    private void insert(AuditMessage change, @Nullable UUID key) {
        sql.sql("""
                insert into audit_entry (id, at, organisation, role, key_id, action, subject, reason, before, after)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?::json) on conflict (id) do nothing""")
                .params(
                        change.id(),
                        change.at().atOffset(ZoneOffset.UTC),
                        change.by().organisation(),
                        change.by().role().name())
                .param(key)
                .params(change.action(), change.subject())
                .param(change.reason())
                .param(written(change.before()))
                .param(written(change.after()))
                .update();
    }

    private @Nullable String written(@Nullable Object state) {
        return state == null ? null : json.writeValueAsString(state);
    }
}
